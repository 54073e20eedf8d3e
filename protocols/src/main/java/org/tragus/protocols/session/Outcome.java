package org.tragus.protocols.session;

import java.util.Optional;
import org.tragus.protocols.procedure.Threshold;

/** What an answer led to. {@code threshold} is present when it ended a procedure. */
public record Outcome(Optional<Boolean> correct, boolean runEnded, Optional<Threshold> threshold) {}
