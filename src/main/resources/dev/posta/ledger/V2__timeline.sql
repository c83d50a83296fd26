-- What keeps an older record from undoing a newer one. Retention never purges it.
create table timeline (
  server text not null,
  resource text not null, -- Type/id
  version text, -- the resource's version when this row was written
  latest bigint not null, -- the time of the newest record applied
  notes text not null, -- JSON: what was deleted and when, and the like; or empty
  primary key (resource, server)
);

-- Keys that no resource carries any more, and that still lead to one.
create table former_key (
  server text not null,
  name text not null,
  resource text not null,
  primary key (name, server, resource)
);
create index former_key_resource on former_key (resource, server);
