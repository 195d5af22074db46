defaults:
  jobs:
    - key: orders:sync
      cron: "* * * * * *"
      job: record
    - key: carts:expire
      every: 2s
      job: record
    - key: prices:refresh
      when: every 3 seconds
      job: record
    - key: reports:weekly
      when: every monday at 9am
      time_zone: Europe/Berlin
      command: echo "The report for $KAAL_FIRE_TIME"
