/**
 * An auditory model that answers trials from their samples and the cue that it is told to attend to. It sees neither
 * the trial nor its variable, so it fails where the sound is wrong. It is a check on a protocol, not a prediction of
 * what people hear.
 */
@NullMarked
package org.tragus.protocols.acoustic;

import org.jspecify.annotations.NullMarked;
