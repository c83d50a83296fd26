-- The code and the field of a record's first error, so that rejects are grouped from one index.
alter table record add column cause text not null default '';
alter table record add column cause_field text not null default '';
update record set (cause, cause_field) = (
    select p.code, coalesce(p.field, '') from problem p
    where p.record_id = record.id and p.severity = 'error' order by p.ordinal limit 1)
  where state = 'rejected'
    and exists (select 1 from problem p where p.record_id = record.id and p.severity = 'error');
create index record_cause on record (state, cause, cause_field, id) where state = 'rejected';
create index attempt_rejected on attempt (run_id, state, record_id) where state = 'rejected';

-- A record as a person has corrected it. A replay sends the newest; content keeps the original.
create table correction (
  id ${id},
  record_id bigint not null references record on delete cascade,
  author text not null,
  made bigint not null,
  standalone ${bytes} not null
);
create index correction_record on correction (record_id, id);
