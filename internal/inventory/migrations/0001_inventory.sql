-- +goose Up
-- Every booking first raises the revision, which makes the others wait.
CREATE TABLE ledger (revision BIGINT NOT NULL);
INSERT INTO ledger VALUES (1);

-- An item is a pile of equal sheets or bars. Its details are a row of stock as in a job file, in millimetres.
CREATE TABLE items (
    id       TEXT PRIMARY KEY,
    quantity BIGINT NOT NULL CHECK (quantity > 0),
    reserved BIGINT NOT NULL CHECK (reserved >= 0 AND reserved <= quantity),
    details  TEXT NOT NULL
);

-- holds is how many of each item the plan has reserved, and run its state at the saw.
CREATE TABLE plans (
    id      TEXT PRIMARY KEY,
    name    TEXT NOT NULL,
    state   TEXT NOT NULL,
    holds   TEXT NOT NULL,
    run     TEXT NOT NULL,
    step    BIGINT NOT NULL,
    version BIGINT NOT NULL
);

-- former is the gzipped JSON of the rows as they were, which an undo puts back.
CREATE TABLE history (
    revision BIGINT PRIMARY KEY,
    at       TEXT NOT NULL,
    who      TEXT NOT NULL,
    what     TEXT NOT NULL,
    plan     TEXT NOT NULL,
    undone   BOOLEAN NOT NULL,
    former   BYTEA
);
