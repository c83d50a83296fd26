-- Valid in SQLite and in PostgreSQL. Times are milliseconds since 1970.

-- One mapping's way to one server. Nothing that is remembered of one channel holds for another.
create table channel (
  id ${id},
  server text not null,
  mapping text not null, -- a shipped name, or an absolute path
  unique (server, mapping)
);

-- An import, a replay, or a day of a live feed.
create table run (
  id ${id},
  channel_id bigint not null references channel,
  kind text not null,
  route text not null,
  options text not null, -- JSON: the guide, packages and settings that the user gave
  mapping_version text not null,
  process text not null,
  state text not null, -- running, finished, stopped or interrupted
  started bigint not null,
  finished bigint,
  note text, -- why it stopped, without patient values
  delivered bigint not null default 0,
  unchanged bigint not null default 0,
  skipped bigint not null default 0,
  rejected bigint not null default 0,
  waiting bigint not null default 0
);

-- One message, row or group of rows. When the same content comes again, it is the same record.
create table record (
  id ${id},
  channel_id bigint not null references channel,
  digest text not null,
  run_id bigint not null references run, -- the run that last read it; so too the next four
  file text not null,
  line bigint not null,
  as_of bigint not null, -- its file's date, or when it came
  received bigint not null,
  sender text,
  control_id text,
  state text not null, -- delivered, unchanged, skipped, rejected or waiting
  note text, -- the rule that skipped it
  mapping_version text not null,
  queued integer not null default 0, -- 1 while the service owes it a delivery
  published integer not null default 0, -- 1 while it is queued and Kafka has its ticket
  tries integer not null default 0, -- those that a worker began and never ended, while it is queued
  standing bigint, -- the run that put it on the server; null when it must be sent if it comes again
  seen bigint not null, -- when it was last tried or, to within a week, read
  -- Not channel first: PostgreSQL would take a new channel for empty, and read it all for each batch.
  unique (digest, channel_id)
);
create index record_queued on record (id) where queued = 1;
create index record_unpublished on record (id) where queued = 1 and published = 0;
create index record_open on record (state, id) where state in ('rejected', 'waiting');
create index record_run on record (run_id);
create index record_control_id on record (control_id) where control_id is not null;

create table content (
  record_id bigint primary key references record on delete cascade,
  original ${bytes} not null,
  standalone ${bytes} -- a row with its header, kept while it may have to be replayed
);

-- The identifiers in a record, as its last mapping found them.
create table record_key (
  record_id bigint not null references record on delete cascade,
  role text not null, -- own: the record writes it; awaited: rejected for want of it; or mentioned
  type text not null,
  system text not null,
  value text not null,
  long_value text -- all of a value that is too long for an index, and so is shortened above
);
create index record_key_record on record_key (record_id);
create index record_key_value on record_key (value);
create index record_key_awaited on record_key (record_id) where role = 'awaited';

-- In a cluster, whom each queued record is about: keyed hashes of its patient's identifiers.
create table queue_key (
  record_id bigint not null references record on delete cascade,
  hash bigint not null,
  primary key (record_id, hash)
);
create index queue_key_hash on queue_key (hash, record_id);

create table queue_secret (
  id integer primary key check (id = 1),
  secret ${bytes} not null
);

-- The problems of a record's last attempt. Only detail may hold patient values.
create table problem (
  record_id bigint not null references record on delete cascade,
  ordinal integer not null,
  severity text not null,
  code text not null,
  message text not null,
  field text,
  rule_file text,
  rule_line bigint,
  path text,
  detail text,
  primary key (record_id, ordinal)
);
create index problem_code on problem (code, severity, record_id);

create table attempt (
  id ${id},
  record_id bigint not null references record on delete cascade,
  run_id bigint not null references run,
  ended bigint not null,
  mapping_version text not null,
  state text not null,
  code text -- of its first error
);
create index attempt_record on attempt (record_id);
create index attempt_run on attempt (run_id);

-- What an attempt left on the server.
create table written (
  attempt_id bigint not null references attempt on delete cascade,
  type text not null,
  resource_id text not null,
  version text,
  change text not null -- created, updated or unchanged
);
create index written_attempt on written (attempt_id);
