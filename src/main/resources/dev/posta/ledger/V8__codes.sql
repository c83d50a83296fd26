-- The work list of unknown codes. A longer value is no code, and PostgreSQL could not index it.
create index problem_unknown_code on problem (code, severity, message, detail, record_id)
  where code = 'code-unknown' and severity = 'error' and length(detail) <= 200;
