-- An incarnation is one upload of a graph and all that follows it. A position counts its log entries.
CREATE TABLE graphs (
    name              ${name} PRIMARY KEY,
    incarnation       BIGINT  NOT NULL,
    log_position      BIGINT  NOT NULL,
    version           BIGINT  NOT NULL,
    engine            TEXT    NOT NULL,
    summary           ${bytes} NOT NULL,
    snapshot_position BIGINT  NOT NULL,
    snapshot_parts    INTEGER NOT NULL
);

CREATE TABLE snapshots (
    incarnation  BIGINT  NOT NULL,
    log_position BIGINT  NOT NULL,
    part         INTEGER NOT NULL,
    content      ${bytes} NOT NULL,
    PRIMARY KEY (incarnation, log_position, part)
);

-- A snapshot empties the content of the entries that it covers. The latest of them stay, for their reports.
CREATE TABLE entries (
    incarnation  BIGINT NOT NULL,
    log_position BIGINT NOT NULL,
    version      BIGINT NOT NULL,
    content      ${bytes} NOT NULL,
    report       ${bytes} NOT NULL,
    PRIMARY KEY (incarnation, log_position)
) ${clustered};

-- By name, so that a request that is repeated after a replacement still applies nothing.
CREATE TABLE receipts (
    name            ${name} NOT NULL,
    idempotency_key TEXT    NOT NULL,
    created_millis  BIGINT  NOT NULL,
    content         ${bytes} NOT NULL,
    PRIMARY KEY (name, idempotency_key)
);

CREATE INDEX receipts_by_age ON receipts (created_millis);
