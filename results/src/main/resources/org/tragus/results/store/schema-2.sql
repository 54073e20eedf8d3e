ALTER TABLE sessions ADD COLUMN excluded TEXT /* the reason why results leave the session out */;

ALTER TABLE sittings ADD COLUMN protocol_text TEXT /* the amended text that was shown, if it is not the session's */;

ALTER TABLE runs ADD COLUMN excluded TEXT /* the reason why results leave the run out */;
ALTER TABLE runs ADD COLUMN low_68 REAL /* this and the next three bound the posterior's central 68 % and 95 % */;
ALTER TABLE runs ADD COLUMN high_68 REAL;
ALTER TABLE runs ADD COLUMN low_95 REAL;
ALTER TABLE runs ADD COLUMN high_95 REAL;
ALTER TABLE runs ADD COLUMN too_loud_after_trial INTEGER /* the run ended here, as its next trial passed a ceiling */;

ALTER TABLE trials ADD COLUMN muted_ms REAL /* how long a head-tracked sound was silent for a turned head */;

CREATE TABLE imports (              -- the tables that subjects were imported from, which no output may replace
    file TEXT PRIMARY KEY
);
ALTER TABLE plays ADD COLUMN block_frames INTEGER NOT NULL DEFAULT 128 /* the frames in one block of plays and poses */;
