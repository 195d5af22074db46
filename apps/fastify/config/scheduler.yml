defaults:
  jobs:
    - key: invoices:monthly
      cron: "0 6 1 * *"
      time_zone: Europe/Berlin
      lookback: 7d
      job: issueInvoices
    - key: usage:meter
      every: 2s
      job: meterUsage
      payload: { until: "{{fire_time.iso8601}}" }
