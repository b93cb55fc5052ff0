; The scripts of ties, and the two theories in which they are used.

(in-package "ACL2")

(include-book "views")
(include-book "tie-results")
(include-book "runtime")

(tie-with (:e tie-same) (:e make-list-ac) (:e binary-+) (:e unary--) (:e <))

(defthmd tie-negation (equal (+ 0 (- x)) (- x)))

; A view writes a chain of one operator as one call.
(encapsulate ()
  (local (include-book "centaur/bitops/ihsext-basics" :dir :system))
  (defmacro def-tie-chain (operator)
    `(progn
       (defthmd ,(join-names "TIE-CHAIN-OF-" operator)
         (and (equal (,operator (,operator x y) z) (,operator x (,operator y z)))
              (implies (syntaxp (and (quotep x) (quotep y)))
                       (equal (,operator x (,operator y z))
                              (,operator (,operator x y) z)))))
       (tie-opens ,(join-names "TIE-CHAIN-OF-" operator))))
  (def-tie-chain logand)
  (def-tie-chain logior)
  (def-tie-chain logxor))

(defthmd tie-test (equal (equal (if test 1 0) 1) (if test t nil)))

(defthmd tie-keys
  (implies (and (syntaxp (quotep keys)) (consp keys))
           (iff (member-equal x keys)
                (or (equal x (car keys)) (member-equal x (cdr keys))))))

(defthmd tie-no-keys (not (member-equal x nil)))

(tie-opens
 car-cons cdr-cons val-of-cons val-of-requests mv-nth-to-val reg-of-cons
 fields-of-update-retval fields-of-end-stack-frame
 commutativity-of-+ commutativity-2-of-+ associativity-of-+ tie-negation
 fold-consts-in-+ tie-test tie-keys tie-no-keys
 index-p readable-p position-p natp zp (:t len) gave-up-p running-p (:e make-list-ac)
 (:e zp) (:e nfix) (:e ifix) (:e reg) (:e natp) (:e loghead$inline) (:e logext)
 (:e binary-logand) (:e binary-logior) (:e binary-logxor) (:e lognot) (:e ash)
 (:e floor) (:e mod) (:e truncate) (:e rem) (:e min) (:e max) (:e select)
 (:e signed-byte-p) (:e unsigned-byte-p) (:e udiv) (:e urem) (:e sdiv) (:e srem)
 (:e shl) (:e lshr) (:e ashr) (:e zext) (:e sext) (:e umin) (:e umax) (:e smin)
 (:e smax) (:e icmp=) (:e icmp/=) (:e icmp<) (:e icmp<=) (:e icmp>) (:e icmp>=)
 (:e icmp-s<) (:e icmp-s<=) (:e icmp-s>) (:e icmp-s>=))

; Their package is named in a string so that this book needs no portcullis.
(make-event `(tie-opens ,(intern$ "OPEN-TRUE" "DEFUNG") ,(intern$ "IF-FN" "DEFUNG")))

(defmacro def-tie-theory (name table)
  `(deftheory ,name
     (union-theories (append-lst (strip-cars (table-alist ',table world)))
                     (theory 'closed-theory))))

(def-tie-theory tie-checking tie-rules)
(def-tie-theory tie-opening tie-definitions)

; What a model's RECURSION does with the REQUEST of a block, and whether that ends.
(defmacro tie-carry-out (recursion request)
  `(metlist ((callee args next saved st) ,request)
     (cond ((not next) st)
           ((not callee) (,recursion next saved st))
           (t (,recursion next saved
                          (end-stack-frame (,recursion callee args (new-frame st))))))))

(defmacro tie-can-carry-out (recursion request)
  (let ((domain (join-names recursion "-DOMAIN")))
    `(metlist ((callee args next saved st) ,request)
       (cond ((not next) t)
             ((not callee) (,domain next saved st))
             (t (and (,domain callee args (new-frame st))
                     (,domain next saved
                              (end-stack-frame
                               (,recursion callee args (new-frame st))))))))))

(program)

; The lines of a script, as a term.  NAME is its unit, and FORMALS are that unit's.
;   (:value v operation)      binds V, and takes the operation's step
;   (:let v term)
;   (:take term)              a step, or a fact that the view's tests or -ok give
;   (:show term)              a fact that the comparison with the model needs
;   (:if test (:then ...) (:then ...))   each arm goes on with the lines after it
;   (:call unit inputs ghosts), then (:after unit exit inputs ghosts)
;   (:finish exit result ...), or (:never) where -ok is false
(defun script-term (lines name formals)
  (let ((line (car lines)))
    (case-match line
      ((':finish exit . results)
       `(,(join-names name "-POST-" exit) ,@formals ,@results))
      ((':never) t)
      ((':if test (& . then) (& . else))
       `(if ,test
            ,(script-term (append then (cdr lines)) name formals)
          ,(script-term (append else (cdr lines)) name formals)))
      (nil nil)
      (& (let ((rest (script-term (cdr lines) name formals)))
           (case-match line
             ((':value v term) `(let ((,v ,term)) (if (tie-check ,v) ,rest t)))
             ((':let v term) `(let ((,v ,term)) ,rest))
             ((':take term) `(if ,term ,rest t))
             ((':show term) `(if ,term ,rest nil))
             ((':call unit inputs ghosts)
              `(if (,(join-names unit "-READY") ,@inputs)
                   (if (,(join-names unit "-CALL") ,@inputs ,@ghosts)
                       (if (,(join-names unit "-SIDE") ,@inputs ,@ghosts
                            (,unit ,@inputs))
                           ,rest
                         nil)
                     t)
                 t))
             ((':after unit exit inputs ghosts)
              `(if (,(join-names unit "-AFTER-" exit) ,@inputs ,@ghosts) ,rest t))))))))

; The units that the lines call.
(defun script-callees (lines)
  (let ((line (car lines)))
    (and lines
         (union-eq (case-match line
                     ((':call unit . &) (list unit))
                     ((':if & (& . then) (& . else))
                      (union-eq (script-callees then) (script-callees else))))
                   (script-callees (cdr lines))))))
