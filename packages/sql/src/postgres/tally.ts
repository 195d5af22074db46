import { ENTRIES } from '../format/tables';
import type { Session } from '../query/session';
import { type SQL, sql } from '../query/sql';
import { newTallyId } from '../store/tallies';

/** Stores a tally's entry, if `counts` has rows: a queue, and the changes in its awake and its sleeping runs. */
export const tally = (db: Session, counts: SQL, id: string = newTallyId()): SQL =>
  sql`insert into ${db.dialect.name(ENTRIES)} (namespace, id, data)
    select ${db.scope.namespace}, ${id}, json_agg(json_build_array(queue, awake, asleep))::text
    from (${counts}) counts(queue, awake, asleep) having count(*) > 0`;
