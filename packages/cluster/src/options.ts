/** Where the cluster's Redis is. */
export interface ClusterOptions {
  /** `redis://host:port/db`, or `rediss://…` for TLS. It may hold a user and a password. */
  readonly url: string;
  /** The password, if the URL has none. Default: the environment variable `HASSEKIT_REDIS_PASSWORD`. */
  readonly password?: string;
  /** Told of what does not end the work, such as a lost connection. */
  readonly onNotice?: (message: string) => void;
}

/** Where a worker serves, and with how much of its machine. */
export interface ClusterWorkerOptions extends ClusterOptions {
  /** The most threads. Default: one for each core that a container's quota allows. */
  readonly threads?: number;
}
