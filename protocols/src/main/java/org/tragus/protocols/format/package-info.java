/**
 * Reads a protocol file into a checked {@link org.tragus.protocols.plan.Protocol}, and reports every mistake at once
 * with its place. It declares the keys of protocols, blocks and stimuli, and holds the registries of sounds,
 * modifications, tasks and procedures, from which the JSON Schema is also made.
 */
@NullMarked
package org.tragus.protocols.format;

import org.jspecify.annotations.NullMarked;
