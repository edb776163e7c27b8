-- Times are milliseconds since 1970 and flags are 0 or 1, which every database stores alike.

CREATE TABLE installation (
    name    VARCHAR(64)  NOT NULL PRIMARY KEY,
    content VARCHAR(255) NOT NULL
)${table_options};

-- One row. Its lock also puts every claim on a unique value in a line.
CREATE TABLE account_sequence (
    id      INTEGER NOT NULL PRIMARY KEY,
    last_id BIGINT  NOT NULL
)${table_options};
INSERT INTO account_sequence (id, last_id) VALUES (1, 0);

CREATE TABLE accounts (
    id                 ${long_key},
    email              VARCHAR(255) NOT NULL,
    email_key          VARCHAR(255)${bytewise} NOT NULL,
    recovery_email     VARCHAR(255),
    recovery_email_key VARCHAR(255),
    language           VARCHAR(8)   NOT NULL,
    name               VARCHAR(511) NOT NULL,
    given_name         VARCHAR(511),
    family_name        VARCHAR(255),
    name_key           VARCHAR(64)${bytewise} NOT NULL,
    surname_key        VARCHAR(64)${bytewise} NOT NULL,
    member_number      VARCHAR(64),
    priority           INTEGER,
    attributes         ${long_text},
    password_hash      VARCHAR(512),
    key_digest         VARCHAR(64),
    key_generated_at   BIGINT,
    key_downloaded_at  BIGINT,
    mailed_factor      VARCHAR(16)  NOT NULL,
    strong_factors     ${long_text},
    role               VARCHAR(40)  NOT NULL,
    verified_at        BIGINT,
    approval           VARCHAR(16)  NOT NULL,
    decided_at         BIGINT,
    blocked            SMALLINT     NOT NULL,
    created_at         BIGINT       NOT NULL,
    updated_at         BIGINT       NOT NULL
)${table_options};
CREATE UNIQUE INDEX accounts_email ON accounts (email_key);
CREATE UNIQUE INDEX accounts_member_number ON accounts (member_number);
CREATE INDEX accounts_approval ON accounts (approval, id);
CREATE INDEX accounts_role ON accounts (role, id);
CREATE INDEX accounts_blocked ON accounts (blocked, id);
CREATE INDEX accounts_name ON accounts (name_key);
CREATE INDEX accounts_surname ON accounts (surname_key);

CREATE TABLE lockouts (
    subject      VARCHAR(64) NOT NULL PRIMARY KEY,
    failures     INTEGER     NOT NULL,
    locked_until BIGINT      NOT NULL,
    expires_at   BIGINT      NOT NULL
)${table_options};
CREATE INDEX lockouts_expiry ON lockouts (expires_at);

CREATE TABLE one_time_secrets (
    account_id  BIGINT       NOT NULL,
    purpose     VARCHAR(32)  NOT NULL,
    shape       VARCHAR(16)  NOT NULL,
    scope       VARCHAR(32)  NOT NULL,
    digest      VARCHAR(64)  NOT NULL,
    sent_to     VARCHAR(255) NOT NULL,
    sent_to_key VARCHAR(255) NOT NULL,
    wrong_tries INTEGER      NOT NULL,
    expires_at  BIGINT       NOT NULL,
    PRIMARY KEY (account_id, purpose),
    FOREIGN KEY (account_id) REFERENCES accounts (id) ON DELETE CASCADE
)${table_options};
CREATE INDEX one_time_secrets_digest ON one_time_secrets (digest);
CREATE INDEX one_time_secrets_expiry ON one_time_secrets (expires_at);

CREATE TABLE tallies (
    id         ${generated_key},
    subject    VARCHAR(64) NOT NULL,
    expires_at BIGINT      NOT NULL
)${table_options};
CREATE INDEX tallies_subject ON tallies (subject, expires_at);
CREATE INDEX tallies_expiry ON tallies (expires_at);

CREATE TABLE sessions (
    session_id      ${long_key},
    account_id      BIGINT       NOT NULL,
    form            VARCHAR(16)  NOT NULL,
    token_digest    VARCHAR(64),
    generation      INTEGER      NOT NULL,
    proofs          VARCHAR(128) NOT NULL,
    client_address  VARCHAR(64)  NOT NULL,
    user_agent      VARCHAR(255) NOT NULL,
    opened_at       BIGINT       NOT NULL,
    seen_at         BIGINT       NOT NULL,
    renewable_until BIGINT       NOT NULL,
    expires_at      BIGINT       NOT NULL,
    closes_at       BIGINT,
    FOREIGN KEY (account_id) REFERENCES accounts (id) ON DELETE CASCADE
)${table_options};
CREATE INDEX sessions_account ON sessions (account_id);
CREATE INDEX sessions_expiry ON sessions (expires_at);

CREATE TABLE successions (
    session_id BIGINT  NOT NULL,
    generation INTEGER NOT NULL,
    retired_at BIGINT  NOT NULL,
    expires_at BIGINT  NOT NULL,
    PRIMARY KEY (session_id, generation)
)${table_options};
CREATE INDEX successions_expiry ON successions (expires_at);

-- One row. Its lock makes changes to the blacklist commit in the order of their versions.
CREATE TABLE blacklist_sequence (
    id           INTEGER NOT NULL PRIMARY KEY,
    last_version BIGINT  NOT NULL
)${table_options};
INSERT INTO blacklist_sequence (id, last_version) VALUES (1, 0);

CREATE TABLE blacklist (
    entry      VARCHAR(64) NOT NULL PRIMARY KEY,
    starts_at  BIGINT      NOT NULL,
    expires_at BIGINT      NOT NULL,
    version    BIGINT      NOT NULL
)${table_options};
CREATE INDEX blacklist_expiry ON blacklist (expires_at);
CREATE INDEX blacklist_version ON blacklist (version);

CREATE TABLE outbox (
    id         ${generated_key},
    account_id BIGINT  NOT NULL,
    sealed     TEXT    NOT NULL,
    attempts   INTEGER NOT NULL,
    due_at     BIGINT,
    last_error VARCHAR(500),
    queued_at  BIGINT  NOT NULL,
    expires_at BIGINT  NOT NULL
)${table_options};
CREATE INDEX outbox_due ON outbox (due_at, id);
CREATE INDEX outbox_account ON outbox (account_id);
CREATE INDEX outbox_expiry ON outbox (expires_at);

CREATE TABLE audit_log (
    id             ${generated_key},
    happened_at    BIGINT       NOT NULL,
    action         VARCHAR(32)  NOT NULL,
    account_id     BIGINT,
    actor_id       BIGINT,
    client_address VARCHAR(64)  NOT NULL,
    user_agent     VARCHAR(255) NOT NULL,
    detail         VARCHAR(255) NOT NULL
)${table_options};
CREATE INDEX audit_log_account ON audit_log (account_id, id);
CREATE INDEX audit_log_time ON audit_log (happened_at);

CREATE TABLE signing_keys (
    id         ${generated_key},
    key_id     VARCHAR(64) NOT NULL,
    sealed     TEXT        NOT NULL,
    expires_at BIGINT
)${table_options};
