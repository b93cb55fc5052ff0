; A clause processor that puts a goal's conclusion before its hypotheses.
;
; The prover rewrites literals in order until one is true.  On a hypothesis
; such as (i64_p x) it would try the signature of every earlier function, in
; vain.

(in-package "ACL2")

(defevaluator clause-value clause-values
  ((if test then else) (implies p q) (not p))
  :namedp t)

(defun assume-conjuncts (term literals)
  (declare (xargs :guard t))
  (case-match term
    (('if left right ''nil)
     (assume-conjuncts left (assume-conjuncts right literals)))
    (& (cons (list 'not term) literals))))

; A conjunction under hypotheses stays whole, so that they are assumed once.
(defun goals-for-term (term literals)
  (declare (xargs :guard t))
  (case-match term
    (('implies hypothesis conclusion)
     (goals-for-term conclusion (assume-conjuncts hypothesis literals)))
    (('if left ''t right) (goals-for-term right (cons left literals)))
    (('if left right ''nil)
     (if literals
         (list (cons term literals))
       (append (goals-for-term left nil) (goals-for-term right nil))))
    (& (list (cons term literals)))))

(defun reversed-goals (clause literals)
  (declare (xargs :guard t))
  (cond ((atom clause) (list literals))
        ((atom (cdr clause)) (goals-for-term (car clause) literals))
        (t (reversed-goals (cdr clause) (cons (car clause) literals)))))

(defun conclusion-first (clause)
  (declare (xargs :guard t))
  (reversed-goals clause nil))

(encapsulate ()
  (local (defun clause-holds (literals a)
           (and (consp literals)
                (or (clause-value (car literals) a)
                    (clause-holds (cdr literals) a)))))

  (local (defun clauses-hold (clauses a)
           (or (atom clauses)
               (and (clause-holds (car clauses) a)
                    (clauses-hold (cdr clauses) a)))))

  (local (defthm value-of-disjoin
           (iff (clause-value (disjoin literals) a)
                (clause-holds literals a))))

  (local (defthm value-of-conjoin-of-cons
           (iff (clause-value (conjoin (cons term terms)) a)
                (and (clause-value term a) (clause-value (conjoin terms) a)))))

  (local (defthm value-of-conjoin
           (iff (clause-value (conjoin (disjoin-lst clauses)) a)
                (clauses-hold clauses a))
           :hints (("Goal" :in-theory (disable conjoin disjoin)))))

  (local (defthm clauses-hold-of-append
           (iff (clauses-hold (append x y) a)
                (and (clauses-hold x a) (clauses-hold y a)))))

  (local (defthm clause-holds-of-assume-conjuncts
           (iff (clause-holds (assume-conjuncts term literals) a)
                (or (not (clause-value term a)) (clause-holds literals a)))))

  (local (defthm clauses-hold-of-goals-for-term
           (iff (clauses-hold (goals-for-term term literals) a)
                (or (clause-value term a) (clause-holds literals a)))))

  (local (defthm clauses-hold-of-reversed-goals
           (iff (clauses-hold (reversed-goals clause literals) a)
                (or (clause-holds clause a) (clause-holds literals a)))
           :hints (("Goal" :induct (reversed-goals clause literals)
                           :in-theory (disable goals-for-term)))))

  (defthm conclusion-first-is-sound
    (implies (and (pseudo-term-listp clause)
                  (alistp a)
                  (clause-value (conjoin-clauses (conclusion-first clause)) a))
             (clause-value (disjoin clause) a))
    :rule-classes :clause-processor))
