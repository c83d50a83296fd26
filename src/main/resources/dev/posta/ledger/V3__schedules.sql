-- The scheduled routes as the service last loaded them, so that status knows what was due while it
-- was off.
create table schedule (
  route text primary key,
  cron text not null,
  zone text not null,
  patience bigint not null, -- how long after its due time a file is merely late
  since bigint not null, -- nothing was due before this
  closed_until bigint not null, -- the runs that were due up to this time are over
  trouble text -- why the last try did not finish
);

create table expected_file (
  route text not null references schedule on delete cascade,
  pattern text not null,
  mapping text not null,
  since bigint not null,
  primary key (route, pattern)
);

-- A fetched file. It is never purged, because its origin may still list it.
create table arrival (
  id ${id},
  route text not null,
  name text not null,
  size bigint not null,
  modified bigint not null,
  pattern text not null,
  night bigint not null, -- the due time that it counts for
  state text not null, -- waiting, archived or refused
  refusal text,
  unique (route, name, size, modified)
);

create index arrival_night on arrival (route, night);
create index arrival_waiting on arrival (route, id) where state = 'waiting';

-- Records that have reached an outcome, ever. Retention leaves it alone, so the sums never fall.
create table tally (
  route text not null,
  mapping text not null,
  outcome text not null,
  bucket bigint not null, -- the longest wait in the queue that counts here; 0 if never queued
  records bigint not null,
  waited bigint not null, -- by all of them together
  latest bigint not null,
  primary key (route, mapping, outcome, bucket)
);

-- What is amiss, until the webhook has heard that it is over. The first five columns say what.
create table incident (
  id ${id},
  event text not null,
  route text not null,
  mapping text not null,
  server text not null,
  pattern text not null,
  code text,
  run bigint,
  began bigint not null,
  ended bigint,
  announced integer not null default 0
);

-- 1 once the run's end has begun or ended an incident, or done neither.
alter table run add column watched integer not null default 0;
create index run_unwatched on run (id) where watched = 0;

-- One row, which is written to learn whether the ledger can be written.
create table pulse (at bigint not null);
insert into pulse values (0);
