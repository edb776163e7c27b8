-- Clients, and an account's sessions, are read a page at a time.
CREATE INDEX oauth_clients_created ON oauth_clients (created_at, client_id);
CREATE INDEX sessions_opened ON sessions (account_id, opened_at, session_id);
DROP INDEX sessions_account${on_sessions};
CREATE INDEX client_sessions_parent ON client_sessions (parent_id);

-- 1 while an earlier message for the same account and receiver is still to be sent.
ALTER TABLE callbacks ADD COLUMN behind SMALLINT NOT NULL DEFAULT 1;
UPDATE callbacks SET behind = 0 WHERE due_at IS NULL OR id IN (
    SELECT id FROM (SELECT MIN(id) AS id FROM callbacks WHERE due_at IS NOT NULL GROUP BY account_id, receiver) firsts);
CREATE INDEX callbacks_next ON callbacks (behind, receiver, due_at, id);
DROP INDEX callbacks_due${on_callbacks};

-- Wrong tries at short codes. The subject is "account <id>", or the keyed hash of an address that accounts ask to move to.
CREATE TABLE guess_budgets (
    subject     VARCHAR(64) NOT NULL,
    kind        VARCHAR(32) NOT NULL,
    wrong_tries INTEGER     NOT NULL,
    forgiven    INTEGER     NOT NULL,
    since       BIGINT      NOT NULL,
    owner_told  SMALLINT    NOT NULL,
    PRIMARY KEY (subject, kind)
)${table_options};

-- What is known of a credential or a request. The subject is "account <id>", "identity <id>" or "installation".
CREATE TABLE facts (
    subject VARCHAR(64) NOT NULL,
    name    VARCHAR(32) NOT NULL,
    detail  VARCHAR(64) NOT NULL,
    PRIMARY KEY (subject, name, detail)
)${table_options};
