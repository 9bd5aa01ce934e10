/** Lines that Apache's htpasswd wrote, for tests that need users and not that program. */
export const USERS = {
  /** bcrypt of `pw:of-änn`. */
  ann: "ann:$2y$05$RTH8vtzOqVN7ijQnbkHZL.rebD7R6oVGM5FUUNqpVheVQBni60g/i",
  /** apr1 of `pw-of-bob`. */
  bob: "bob:$apr1$MQH0SM7x$YOZTgLs7scnFQxN/KMFAl1",
  /** SHA-1, which the gateway refuses. */
  sam: "sam:{SHA}EfatjsUqKYSrqv18O1FlA3hcIHI=",
};
