; The reasoning library: all the rules about values, memory and the state.

(in-package "ACL2")

(include-book "state-rules")
(include-book "lifting")
