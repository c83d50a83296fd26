-- A person's account or a program's token. The secret itself is kept nowhere.
create table credential (
  kind text not null, -- user or token
  name text not null,
  role text not null,
  hash text not null unique,
  created bigint not null,
  expires bigint,
  primary key (kind, name)
);

-- The recent sign-ins that have not succeeded.
create table sign_in_try (
  at bigint not null,
  name_hash text not null, -- because people type their password there by mistake
  address text not null
);

-- Who viewed or changed what. It holds no patient value, and is never purged.
create table access_entry (
  id ${id},
  at bigint not null,
  who text not null,
  via text not null, -- password, token, oidc or command
  address text not null,
  action text not null,
  subject text not null
);

create index access_entry_who on access_entry (who, id);
create index access_entry_subject on access_entry (subject, id);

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

-- The routes that an operator has paused. They stay so when the service starts again.
create table pause (
  route text primary key,
  since bigint not null,
  who text not null
);

-- What each service on a shared ledger says about itself. A row may outlive its process.
create table node (
  process text primary key,
  name text not null,
  started bigint not null,
  stuck text -- why it delivers nothing
);

create table node_route (
  process text not null references node on delete cascade,
  route text not null,
  source text not null,
  running integer not null,
  primary key (process, route)
);

create index run_started on run (started);
create index run_route on run (route, id);
create index record_waiting on record (state, channel_id, queued, received) where state = 'waiting';

-- The numbers in a record that was stored without being accepted, and so may have no keys.
create table record_number (
  record_id bigint not null references record on delete cascade,
  value text not null, -- letters and digits alone
  primary key (record_id, value)
);
create index record_number_value on record_number (value, record_id);

-- A doctor is in thousands of records, of which a search wants the newest.
drop index record_key_value;
create index record_key_value on record_key (value, record_id);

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
  process text not null, -- that of its last dry run or import
  percent integer not null default 0,
  run_id bigint references run on delete set null, -- its import
  findings text -- JSON, without patient values
);

-- The work list of unknown codes. A longer value is no code, and PostgreSQL could not index it.
create index problem_unknown_code on problem (code, severity, message, detail, record_id)
  where code = 'code-unknown' and severity = 'error' and length(detail) <= 200;
