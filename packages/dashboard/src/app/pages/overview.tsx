import type { VNode } from 'preact';
import type { Activity, Timeline } from '../../contract';
import { useLive } from '../live';
import { Attention } from '../parts/attention';
import { Card, Choices, Loaded, PageHead } from '../parts/layout';
import type { Place } from '../place';
import { ActivityPlots } from '../plots/activity';
import { Legend } from '../plots/axes';
import { Lanes } from '../plots/timeline';

const SPANS: [string, string][] = [
  ['1', '1 hour'],
  ['6', '6 hours'],
  ['', '24 hours'],
];

export function Overview({ params }: Pick<Place, 'params'>): VNode {
  const hours = params.hours === '1' || params.hours === '6' ? params.hours : '24';
  const timeline = useLive<Timeline>(`timeline?hours=${hours}`, 10_000);
  const activity = useLive<Activity>(`activity?hours=${hours}`, 10_000);
  return (
    <>
      <PageHead title="Overview">
        <Choices page="" params={params} name="hours" label="Span of the plots" choices={SPANS} />
      </PageHead>
      <Attention />
      <Card
        title="Timeline"
        aside={<Legend names={['succeeded', 'failed', 'missed', 'running', 'skipped', 'coming']} />}
      >
        <Loaded live={timeline}>{(data) => <Lanes timeline={data} />}</Loaded>
      </Card>
      <Loaded live={activity}>{(data) => <ActivityPlots activity={data} />}</Loaded>
    </>
  );
}
