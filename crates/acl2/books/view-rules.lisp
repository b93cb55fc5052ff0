(in-package "ACL2")
(include-book "ties")
