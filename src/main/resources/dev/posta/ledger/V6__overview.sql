-- The routes that an operator has paused. They stay so when the service starts again.
create table pause (
  route text primary key,
  since bigint not null,
  who text not null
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
