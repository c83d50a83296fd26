-- How far a running import is.
alter table run add column reading text; -- the file's name
alter table run add column percent integer;

create index attempt_run_cause on attempt (run_id, code, record_id, state) where state = 'rejected';

-- A file given to the console. The file itself and its reports are in the data folder.
create table upload (
  id ${id},
  folder text not null unique, -- under uploads/
  name text not null,
  mapping text not null,
  bytes bigint not null,
  as_of bigint not null,
  received bigint not null,
  state text not null, -- rehearsing, rehearsed, importing, imported, stopped or interrupted
  mapping_version text not null, -- that of its last dry run
  percent integer not null default 0,
  run_id bigint references run on delete set null, -- its import
  findings text -- JSON, without patient values
);
