; The steps of ties for pointers that may be null, or that a function returns.

(in-package "ACL2")

(include-book "tie-memory")
(local (include-book "arithmetic/top-with-meta" :dir :system))

(defund tie-natural (value) (natp (tie-view value)))
(defund tie-non-nil (x) (and x t))

(defthmd tie-natural-by-type
  (implies (and (tie-sound value) (<= 0 (cadr (tie-type value))))
           (tie-natural value))
  :hints (("Goal" :in-theory (enable tie-natural tie-sound tie-rep))))

; M is null if the index I is nil, and else the ADDRESS.
(defund tie-optional (i m address)
  (if i (and (tie-integer i) (tie-aims m address)) (equal m 0)))

; How many elements of A come before its tail REST.
(defund tie-passed (a rest) (- (len a) (len rest)))
(defund tie-found (a rest) (and rest (- (len a) (len rest))))

(local (in-theory (enable tie-optional tie-passed tie-found tie-same tie-integer
                          tie-non-nil)))

(defthmd tie-optional-rules
  (and (tie-same m m)
       (tie-integer (tie-passed a rest))
       (implies (tie-same m 0)
                (and (tie-optional nil m address)
                     (tie-optional (tie-found a nil) m address)))
       (implies (and (tie-aims m address) (tie-integer i))
                (tie-optional i m address))))

(def-tie-step tie-is-set (i m address)
  ((tie-optional i m address) (tie-non-nil i))
  (and (tie-integer i) (tie-aims m address)))

(def-tie-step tie-is-null (i m address)
  ((tie-optional i m address) (not (tie-non-nil i)))
  (tie-same m 0))

(def-tie-step tie-read-optional (i m address)
  ((tie-optional i m address))
  (tie-optional i (bits m 63 0) address)
  :hints (("Goal" :in-theory (enable tie-read-optional tie-aims bits-of-address)
                  :use (:instance bits-of-stored-integers (w 64) (x address)))))

(local (defthm len-of-tail
         (implies (and (natp i) (<= i (len a)))
                  (equal (len (nthcdr i a)) (- (len a) i)))))

(local (defthm tail-has-elements
         (implies (and (natp i) (< i (len a))) (nthcdr i a))))

(def-tie-step tie-return-pointer (m p stride i a)
  ((tie-aims m (tie-item p stride i)) (position-p i a))
  (tie-aims m (tie-item p stride (tie-passed a (nthcdr i a)))))

(def-tie-step tie-return-found (m p stride i a)
  ((tie-aims m (tie-item p stride i)) (index-p i a))
  (let ((i (tie-found a (nthcdr i a))))
    (tie-optional i m (tie-item p stride i))))

(defthmd tie-whole-list (equal (nthcdr 0 a) a))

(tie-with tie-natural-by-type tie-optional-rules (:e cdr))
(tie-opens tie-natural tie-non-nil tie-passed tie-found tie-whole-list)
