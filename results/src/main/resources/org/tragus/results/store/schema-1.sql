CREATE TABLE sessions (
    session INTEGER PRIMARY KEY AUTOINCREMENT,
    subject TEXT NOT NULL,
    protocol TEXT NOT NULL,
    listener TEXT NOT NULL,         -- 'human', or the simulated listener
    enrolment INTEGER NOT NULL,     -- how many subjects began this protocol before this one
    seed INTEGER NOT NULL,
    random_algorithm TEXT NOT NULL,
    protocol_source TEXT NOT NULL,
    protocol_text TEXT NOT NULL,
    started_utc TEXT NOT NULL,
    finished_utc TEXT
);

CREATE TABLE parameters (
    session INTEGER NOT NULL REFERENCES sessions,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    value TEXT NOT NULL,
    PRIMARY KEY (session, position)
);

CREATE TABLE inputs (
    session INTEGER NOT NULL REFERENCES sessions,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    sha256 TEXT NOT NULL,
    PRIMARY KEY (session, position)
);

CREATE TABLE sittings (             -- each time that the session was started or continued
    session INTEGER NOT NULL REFERENCES sessions,
    first_trial INTEGER NOT NULL,
    started_utc TEXT NOT NULL,
    listener TEXT NOT NULL,
    audio_format TEXT NOT NULL,
    program_version TEXT NOT NULL,
    java_version TEXT NOT NULL
);

CREATE TABLE runs (
    session INTEGER NOT NULL REFERENCES sessions,
    run INTEGER NOT NULL,
    block TEXT NOT NULL,
    training INTEGER NOT NULL,
    repeat INTEGER NOT NULL,
    variable TEXT,                  -- null for a selection
    unit TEXT,
    scale TEXT,
    status TEXT NOT NULL,
    threshold REAL,
    sd REAL,
    sd_log10 REAL,
    trials INTEGER NOT NULL,        -- without catch trials
    PRIMARY KEY (session, run)
);

CREATE TABLE factors (
    session INTEGER NOT NULL,
    run INTEGER NOT NULL,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    level TEXT NOT NULL,
    PRIMARY KEY (session, run, position),
    FOREIGN KEY (session, run) REFERENCES runs
);

CREATE TABLE trials (
    session INTEGER NOT NULL,
    trial INTEGER NOT NULL,
    run INTEGER NOT NULL,
    value REAL,
    catch INTEGER NOT NULL,
    intervals TEXT,                 -- what each held: reference, target or negative-target
    roves_db TEXT,
    expected TEXT,
    response TEXT NOT NULL,
    response_places TEXT NOT NULL,  -- the answers' places on the screen, from 0
    correct INTEGER,
    response_ms REAL NOT NULL,
    time_utc TEXT NOT NULL,
    audio_sha256 TEXT NOT NULL,
    PRIMARY KEY (session, trial),
    FOREIGN KEY (session, run) REFERENCES runs
) WITHOUT ROWID;

CREATE TABLE events (
    session INTEGER NOT NULL REFERENCES sessions,
    after_trial INTEGER NOT NULL,
    time_utc TEXT NOT NULL,
    kind TEXT NOT NULL,
    detail TEXT NOT NULL
);
