; The hints and events that generated lemma books are written with.
;
; Their proofs run in a small theory with every function of the model closed.
; Each opens one function, and relies on the lemmas about its callees.

(in-package "ACL2")

(include-book "runtime")
(include-book "state-rules")
(include-book "counting")

(deftheory lemma-theory
  (union-theories (defung-rules world)
                  (union-theories (theory 'field-rules)
                                  '((:e zp) (:t stack) (:t frame)
                                    (:t count-left)))))

(deftheory counting-theory
  (union-theories
   (theory 'minimal-theory)
   '(count-goes-on-p count-value (:e count-signed-p) (:e count-strict-p)
     icmp= icmp/= icmp< icmp<= icmp> icmp>=
     icmp-s< icmp-s<= icmp-s> icmp-s>=
     natp-compound-recognizer natp-when-bvecp natp-of-bits bvecp-of-bits
     (:e natp) (:e posp) (:e bvecp) (:e bits) (:e to-signed) (:t to-signed)
     (:e binary-logxor) bits-of-bits bits-of-+-of-bits-1 bits-of-+-of-bits-2
     bits-of-+-of-constant commutativity-of-+ associativity-of-+
     fold-consts-in-+ unicity-of-0 fix)))

; For each of the READERS, such as (val 0), the claim that it reads the same
; from A as from B.
(defun agreements (readers a b)
  (declare (xargs :mode :program))
  (if (endp readers)
      nil
    (cons `(equal (,@(car readers) ,a) (,@(car readers) ,b))
          (agreements (cdr readers) a b))))

; The lists A and B agree at these POSITIONS.
(defmacro same-values (positions a b)
  `(and ,@(agreements (pairlis-x1 'val (pairlis$ positions nil)) a b)))

; The states A and B agree on these FIELDS.
(defmacro same-fields (fields a b)
  `(and ,@(agreements (pairlis$ fields nil) a b)))

; A state with the memory of ST and nothing else.
(defmacro memory-only (st) `(st 0 0 0 (mem ,st)))

(program)

; One of the functions or rules that def::ung makes for the function LOOP.
(defun loop-part (loop suffix)
  (intern-in-package-of-symbol (concatenate 'string (symbol-name loop) suffix)
                               loop))

(defun loop-test-rules (loop)
  (list (loop-part loop "-test") (loop-part loop "-base")))

; What to :expand to open a call.  The prover may have put 1 for DONE by then.
(defun loop-expansions (loop suffix actuals)
  (let* ((name (loop-part loop suffix))
         (rule (loop-part name "-DEFINITION")))
    `((:with ,rule (,name ,@actuals))
      (:with ,rule (,name 1 ,@(cdr actuals))))))

(defconst *without-search*
  '(:do-not-induct t :do-not '(eliminate-destructors fertilize generalize)))

(defun opening-hint (name world)
  (let ((formals (formals name world)))
    `(:expand ((:free ,formals (,name ,@formals))) ,@*without-search*)))

(defun loop-induction-hint (loop world)
  (let ((formals (formals loop world))
        (scheme (loop-part loop "-INDUCTION")))
    `(:induct (,scheme ,@formals)
      :expand (,@(loop-expansions loop "" formals))
      :in-theory (enable (:induction ,scheme) ,@(loop-test-rules loop))
      ,@*without-search*)))

; The goal is (implies hypotheses (iff call ...)).
(defun domain-opening-hint (loop clause)
  (let ((call (fargn (fargn (car clause) 2) 1)))
    `(:expand (,@(loop-expansions loop "-DOMAIN" (fargs call)))
      :in-theory (enable ,@(loop-test-rules loop))
      ,@*without-search*)))

; (val i call) for COUNT positions from I.
(defun values-of (i count call)
  (if (zp count)
      nil
    (cons `(val ,i ,call) (values-of (1+ i) (1- count) call))))

(defun second-names (names)
  (if (endp names)
      nil
    (cons (loop-part (car names) "-2") (second-names (cdr names)))))

(defun values-named (names formals call)
  (if (endp names)
      nil
    (cons `(val ,(position (car names) formals) ,call)
          (values-named (cdr names) formals call))))

(defun two-runs-events (loop step differing results world)
  (let* ((formals (formals loop world))
         (copies (second-names differing))
         (others (sublis (pairlis$ differing copies) formals))
         (domain (loop-part loop "-DOMAIN"))
         (measure (loop-part loop "-MEASURE"))
         (scheme (loop-part loop "-TWO-RUNS"))
         (one (cons loop formals))
         (two (cons loop others)))
    `(progn
       (defun ,scheme (,@formals ,@copies)
         (declare (xargs :measure (,measure ,@formals)
                         :hints (("Goal"
                                  :expand (,@(loop-expansions loop "-MEASURE"
                                                            formals))
                                  :in-theory (enable (:t ,(loop-part measure
                                                                     "-TYPE")))))))
         (if (and (,domain ,@formals)
                  (not (,(loop-part loop "-test") ,@formals)))
             (,scheme ,@(values-of 0 (len formals) (cons step formals))
                      ,@(values-named differing formals (cons step others)))
           (list ,@copies)))
       (defthm ,(loop-part loop "-AGREES")
         (implies (and (,domain ,@formals)
                       ,@(and (atom results) results
                              '((equal (mem st-2) (mem st)))))
                  (and (,domain ,@others)
                       ,(if (listp results)
                            `(same-values ,results ,one ,two)
                          `(equal ,two (list ,@(values-of 0 results one) st-2)))))
         :rule-classes nil
         :hints (("Goal" :induct (,scheme ,@formals ,@copies)
                         :expand (,@(loop-expansions loop "" formals)
                                  ,@(loop-expansions loop "" others)
                                  ,@(loop-expansions loop "-DOMAIN" formals)
                                  ,@(loop-expansions loop "-DOMAIN" others))
                         :in-theory (enable ,@(loop-test-rules loop))
                         ,@*without-search*)))
       (defthmd ,(loop-part loop "-OUTSIDE")
         (implies (not (,domain ,@formals))
                  (equal ,one (,(loop-part loop "-DEFAULT") ,@formals)))
         :hints (("Goal" :expand (,@(loop-expansions loop "" formals))
                         :in-theory (enable ,(loop-part loop "-DEFAULT"))))))))

(defun two-runs-hint (loop changes)
  (let ((agrees (loop-part loop "-AGREES"))
        (names (strip-cars changes))
        (copies (second-names (strip-cars changes))))
    `(:use ((:instance ,agrees ,@(pairlis$ copies (strip-cdrs changes)))
            (:instance ,agrees ,@changes ,@(pairlis$ copies (pairlis$ names nil))))
      :in-theory (enable ,(loop-part loop "-OUTSIDE") ,(loop-part loop "-DEFAULT"))
      ,@*without-search*)))

(defun counting-events (loop step counter next tested exit count types world)
  (let* ((formals (formals loop world))
         (scheme (loop-part loop "-COUNTDOWN"))
         (one-step (loop-part loop "-COUNTS")))
    (mv-let (test stride w bound) (mv (first count) (second count)
                                      (third count) (fourth count))
      (let ((now (list test stride w tested bound))
            (then (list test stride w `(let ((,counter ,next)) ,tested) bound)))
        `(progn
           (defthm ,one-step
             (implies (and ,@types (count-ends-p ,@now) (not ,exit))
                      (and (let ((,counter ,next)) (and ,@types))
                           (count-ends-p ,@then)
                           (< (count-left ,@then) (count-left ,@now))))
             :rule-classes nil
             :hints (("Goal" :use (:instance count-goes-down
                                             (test ,test) (stride ,stride) (w ,w)
                                             (counter ,tested) (bound ,bound))
                             :in-theory (theory 'counting-theory)
                             ,@*without-search*)))
           (defun ,scheme (fuel-left ,@formals)
             (declare (xargs :measure (nfix fuel-left)))
             (if (zp fuel-left)
                 (list ,@formals)
               (,scheme (1- fuel-left)
                        ,@(values-of 0 (len formals) (cons step formals)))))
           (defthm ,(loop-part loop "-ENDS-IN-TIME")
             (implies (or (,(loop-part loop "-test") ,@formals)
                          (and ,@types (count-ends-p ,@now) (natp fuel-left)
                               (< (count-left ,@now) fuel-left)))
                      (,(loop-part loop "-DOMAIN") ,@formals))
             :rule-classes nil
             :hints (("Goal" :induct (,scheme fuel-left ,@formals)
                             :in-theory (enable ,@(loop-test-rules loop))
                             ,@*without-search*)
                     (and (access clause-id id :pool-lst)
                          '(:use ,one-step
                            :expand (,@(loop-expansions loop "-DOMAIN"
                                                      formals))))))
           (defthm ,(loop-part loop "-ENDS")
             (implies (and ,@types (count-ends-p ,@now))
                      (,(loop-part loop "-DOMAIN") ,@formals))
             :rule-classes nil
             :hints (("Goal" :use (:instance ,(loop-part loop "-ENDS-IN-TIME")
                                             (fuel-left (+ 1 (count-left ,@now))))
                             ,@*without-search*))))))))

(logic)

; Hints.

(defmacro by-opening (name) `(opening-hint ',name world))

(defmacro by-loop-induction (loop)
  `(and (equal id *initial-clause-id*) (loop-induction-hint ',loop world)))

(defmacro by-opening-domain (loop) `(domain-opening-hint ',loop clause))

(defmacro by-counting (loop)
  `'(:use ,(loop-part loop "-ENDS")
     :in-theory (union-theories '(count-ends-p count-gap abs (:e abs)
                                  (:e count-least) (:e count-greatest))
                                (theory 'counting-theory))))

; CHANGES gives the second run's value of each formal in which the runs differ.
(defmacro by-comparing-runs (loop &rest changes)
  `(two-runs-hint ',loop ',changes))

; Events.

; Proves, for by-comparing-runs, that two runs of LOOP that differ only in the
; formals IGNORED both end or both do not, and agree on the RESULTS listed.
(defmacro compare-runs (loop step ignored results)
  `(make-event (two-runs-events ',loop ',step ',ignored ',results (w state))))

; Likewise for runs on two states with the same memory, of a loop that gives
; COUNT values and its state.
(defmacro compare-states (loop step count)
  `(make-event (two-runs-events ',loop ',step '(st) ,count (w state))))

; Proves, for by-counting, that LOOP ends.  While it goes on, COUNTER becomes
; NEXT; it stops when EXIT holds, which compares TESTED as COUNT says:
; (test stride width bound).  TYPES gives the widths of the counter and bound.
(defmacro count-down (loop step &key counter next tested exit count types)
  `(make-event (counting-events ',loop ',step ',counter ',next ',tested ',exit
                                ',count ',types (w state))))
