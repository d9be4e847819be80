package dev.edict.benchmarks.live;

import java.io.IOException;

/** What joins a cluster's nodes. Clients reach every node, whatever is dropped between them. */
interface Network extends AutoCloseable {
  String host(int node);

  /** Has the cluster start its nodes on this network. */
  void carry(Cluster cluster) throws IOException, InterruptedException;

  /** Drops this share of what one node sends to another. */
  void drop(int from, int to, int percent) throws IOException, InterruptedException;

  void heal() throws IOException, InterruptedException;

  @Override
  default void close() throws IOException {}
}
