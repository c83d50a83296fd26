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
