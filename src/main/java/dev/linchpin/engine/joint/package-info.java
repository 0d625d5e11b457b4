/**
 * The engine of Georgiadis, Hansen, Italiano, Krinninger and Parotsidis, "Decremental data structures for connectivity
 * and dominators in directed graphs". Section numbers here are that paper's.
 */
@NullMarked
package dev.linchpin.engine.joint;

import org.jspecify.annotations.NullMarked;
