/**
 * The engine that takes one subject through a protocol. A session is a function of the protocol, the seed and the answers,
 * so it is resumed by giving it the stored answers again. The runner connects it to a player, a listener and a journal.
 */
@NullMarked
package org.tragus.protocols.session;

import org.jspecify.annotations.NullMarked;
