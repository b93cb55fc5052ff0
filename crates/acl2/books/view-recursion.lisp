; Recursions that have no measure, and may not end.
;
; (partial-recursion (defun f xs body) (defun f-ok xs ok-body)) defines both.
; F-OK is the least predicate that equals its body, so it fails where F would go
; on for ever.  Where it holds, F equals its body.  Both can be run, and both
; suggest an induction.  If F gives several values, :results says how many.

(in-package "ACL2")

(include-book "operators")

; With MV-NTH closed too, so that a call's values keep one form.
(deftheory closed-theory
  (set-difference-theories (theory 'minimal-theory) '(mv-nth)))

; Each is first defined with fuel, which bounds the depth of its calls.  The
; status is then T or NIL, or 0 if the fuel ran out.
(encapsulate (((fuel-status *) => *) ((fuel-values *) => *) ((fuel-choice) => *))
  (local (defun fuel-status (n) (declare (ignore n)) 0))
  (local (defun fuel-values (n) n))
  (local (defun fuel-choice () 0))

  (defmacro fuel-is-least (status n &rest xs)
    `(and (natp ,n)
          (not (equal (,status ,n ,@xs) 0))
          (equal (,status (+ -1 ,n) ,@xs) 0)))

  (defmacro fuel-agrees (status values n m &rest xs)
    `(implies (and (natp ,m) (<= ,n ,m) (not (equal (,status ,n ,@xs) 0)))
              (and (booleanp (,status ,n ,@xs))
                   (equal (,status ,m ,@xs) (,status ,n ,@xs))
                   (implies (,status ,n ,@xs)
                            (equal (,values ,m ,@xs) (,values ,n ,@xs))))))

  (defthm fuel-laws
    (and (implies (zp n%) (equal (fuel-status n%) 0))
         (implies (natp n%) (fuel-agrees fuel-status fuel-values n% m%))
         (implies (fuel-is-least fuel-status n%)
                  (fuel-is-least fuel-status (fuel-choice))))
    :rule-classes nil))

; No run that ends needs more, so one that is evaluated never meets the choice.
(defmacro fuel-for (status choice &rest xs)
  `(if (equal (,status ,(expt 2 60) ,@xs) 0) (nfix (,choice ,@xs)) ,(expt 2 60)))

(defun fuel-count-down (n) (if (zp n) n (fuel-count-down (+ -1 n))))

(local (defthm fuel-choice-is-least
         (implies (not (equal (fuel-status n%) 0))
                  (fuel-is-least fuel-status (fuel-choice)))
         :rule-classes nil
         :hints (("Goal" :induct (fuel-count-down n%))
                 (and stable-under-simplificationp '(:use fuel-laws)))))

(defthm fuel-suffices
  (let* ((most (fuel-for fuel-status fuel-choice))
         (ok (equal (fuel-status most) t))
         (enough (and ok (natp n%) (<= (nfix (fuel-choice)) n%))))
    (and (equal (fuel-status n%)
                (cond (enough t) ((equal (fuel-status n%) 0) 0) (t nil)))
         (implies ok (posp (nfix (fuel-choice))))
         (implies enough (equal (fuel-values n%) (fuel-values most)))))
  :rule-classes nil
  :hints (("Goal"
           :use (fuel-choice-is-least fuel-laws (:instance fuel-laws (n% 0))
                 (:instance fuel-choice-is-least (n% (expt 2 60)))
                 (:instance fuel-choice-is-least (n% (fuel-choice)))
                 (:instance fuel-laws (m% (+ -1 (fuel-choice))))
                 (:instance fuel-laws (n% (expt 2 60)) (m% (+ -1 (fuel-choice))))
                 (:instance fuel-laws (n% (fuel-choice)) (m% n%))
                 (:instance fuel-laws (n% (fuel-choice)) (m% (expt 2 60)))))))

(program)

(defun mentions-p (name form)
  (if (atom form)
      (eq name form)
    (or (mentions-p name (car form)) (mentions-p name (cdr form)))))

; FORM with the list NEW in place of the operator of each call of NAME.
(defun with-operator (name new form)
  (cond ((atom form) form)
        ((eq (car form) name) (append new (with-operator name new (cdr form))))
        (t (cons (with-operator name new (car form))
                 (with-operator name new (cdr form))))))

; The body of the predicate OK, which calls itself only for what it must also
; hold of.  CALL starts such a call.  PLAIN is a template for a :test with none,
; and BOTH for an AND of a :first part that has one, and the :rest.
(defun rebuild-ok (form ok call plain both)
  (let ((operator (and (consp form) (car form))))
    (cond
     ((not (mentions-p ok form)) (subst form :test plain))
     ((eq operator ok) (append call (cdr form)))
     ((and (member-eq operator '(and or)) (endp (cddr form)))
      (rebuild-ok (cadr form) ok call plain both))
     ((and (eq operator 'and) (mentions-p ok (cadr form)))
      (sublis `((:first . ,(rebuild-ok (cadr form) ok call plain both))
                (:rest . ,(rebuild-ok `(and ,@(cddr form)) ok call plain both)))
              both))
     ((member-eq operator '(and or cond))
      (rebuild-ok (cond ((eq operator 'and)
                         `(if ,(cadr form) (and ,@(cddr form)) nil))
                        ((eq operator 'or) `(if ,(cadr form) t (or ,@(cddr form))))
                        ((eq (caadr form) t) (cadadr form))
                        (t `(if ,@(cadr form) (cond ,@(cddr form)))))
                  ok call plain both))
     ((eq operator 'if)
      `(if ,(cadr form)
           ,(rebuild-ok (caddr form) ok call plain both)
         ,(rebuild-ok (cadddr form) ok call plain both)))
     (t (append (butlast form 1)
                (list (rebuild-ok (car (last form)) ok call plain both)))))))

; What DEFUN-SK binds the quantified VARIABLES to.
(defun witness-bindings (variables position witness)
  (cond ((endp variables) nil)
        ((and (eql position 0) (endp (cdr variables))) `((,(car variables) ,witness)))
        (t (cons `(,(car variables) (mv-nth ,position ,witness))
                 (witness-bindings (cdr variables) (+ 1 position) witness)))))

(defun partial-recursion-events (view ok xs view-body ok-body results)
  (let* ((values (join-names view "-WITH-FUEL"))
         (status (join-names ok "-WITH-FUEL"))
         (choice (join-names view "-CHOICE"))
         (depth (join-names view "-DEPTH"))
         (scheme (join-names view "-SCHEME"))
         (all (make-list (len xs) :initial-element t))
         (definition `((:definition :install-body t :clique (,view)
                                    :controller-alist ((,view ,@all)))))
         (opened `((:free ,xs (,status n% ,@xs)) (:free ,xs (,values n% ,@xs))))
         (at-depth `(:use ((:instance with-fuel (n% (,depth ,@xs)))
                           (:instance ,status (n% (,depth ,@xs)))
                           (:instance ,values (n% (,depth ,@xs))))
                     :in-theory (enable by-fuel natural-depth))))
    `(encapsulate ()
       (set-ignore-ok t)
       (set-irrelevant-formals-ok t)
       (set-ruler-extenders :all)
       (set-default-hints nil)
       (local (in-theory (union-theories (theory 'closed-theory)
                                         '(natp posp zp nfix booleanp o< o-p o-finp
                                           natp-compound-recognizer))))
       (defund ,values (n% ,@xs)
         (declare (xargs :measure (nfix n%) :normalize nil))
         (if (zp n%)
             ,(and (< 1 results) (cons 'mv (make-list results)))
           ,(with-operator view `(,values (+ -1 n%)) view-body)))
       (defund ,status (n% ,@xs)
         (declare (xargs :measure (nfix n%) :normalize nil))
         (if (zp n%)
             0
           ,(with-operator
             view `(,values (+ -1 n%))
             (rebuild-ok ok-body ok `(,status (+ -1 n%)) '(if :test t nil)
                         '(let ((first% :first))
                            (cond ((equal first% 0) 0) (first% :rest) (t nil)))))))
       (defchoose ,choice n% ,xs (fuel-is-least ,status n% ,@xs))
       (defund ,depth ,xs (nfix (,choice ,@xs)))
       (defund ,ok ,xs
         (declare (xargs :normalize nil))
         (equal (,status (fuel-for ,status ,choice ,@xs) ,@xs) t))
       (defund ,view ,xs
         (declare (xargs :normalize nil))
         (,values (if (,ok ,@xs) (fuel-for ,status ,choice ,@xs) 0) ,@xs))
       (local (in-theory (disable (:t ,values) (:t ,status) (:t ,view) (:e ,values)
                                  (:e ,status) (:e ,view) (:e ,ok) (:e ,depth))))

       (local (defthmd natural-depth (natp (,depth ,@xs))
                :rule-classes (:type-prescription
                               (:linear :corollary (<= 0 (,depth ,@xs))))
                :hints (("Goal" :in-theory (enable ,depth)))))
       (local (defthmd no-fuel (implies (zp n%) (equal (,status n% ,@xs) 0))
                :hints (("Goal" :expand (,status n% ,@xs)))))

       ; More fuel changes nothing that is known.
       (local (defun-sk fuel-stable (n%)
                (forall (m% ,@xs) (fuel-agrees ,status ,values n% m% ,@xs))))
       (local (in-theory (disable fuel-stable fuel-stable-necc)))
       (local (defthmd by-stability
                (implies (and (fuel-stable n%) (syntaxp (not (equal m% n%)))
                              (natp m%) (<= n% m%)
                              (not (equal (,status n% ,@xs) 0)))
                         (and (equal (,status m% ,@xs) (,status n% ,@xs))
                              (implies (,status n% ,@xs)
                                       (equal (,values m% ,@xs) (,values n% ,@xs)))))
                :hints (("Goal" :use fuel-stable-necc))))
       (local (defthmd known-status
                (implies (and (fuel-stable n%) (natp n%) (,status n% ,@xs)
                              (not (equal (,status n% ,@xs) 0)))
                         (equal (equal (,status n% ,@xs) t) t))
                :hints (("Goal" :use (:instance fuel-stable-necc (m% n%))))))
       (local (defthm one-more-fuel
                (implies (and (natp n%) (or (zp n%) (fuel-stable (+ -1 n%))))
                         (fuel-agrees ,status ,values n% m% ,@xs))
                :rule-classes nil
                :hints (("Goal" :in-theory (enable by-stability known-status no-fuel)
                                :expand (,@opened ,@(subst 'm% 'n% opened))))))
       (local (defthm stays-stable
                (implies (and (natp n%) (or (zp n%) (fuel-stable (+ -1 n%))))
                         (fuel-stable n%))
                :rule-classes nil
                :hints (("Goal" :use (fuel-stable
                                      (:instance one-more-fuel
                                                 ,@(witness-bindings
                                                    (cons 'm% xs) 0
                                                    '(fuel-stable-witness n%))))))))
       (local (defthm always-stable (implies (natp n%) (fuel-stable n%))
                :rule-classes nil
                :hints (("Goal" :induct (fuel-count-down n%)
                                :in-theory (enable (:i fuel-count-down)))
                        (and (cdar id) '(:use stays-stable)))))
       (local (defthm these-fuel-laws
                (and (implies (zp n%) (equal (,status n% ,@xs) 0))
                     (implies (natp n%) (fuel-agrees ,status ,values n% m% ,@xs))
                     (implies (fuel-is-least ,status n% ,@xs)
                              (fuel-is-least ,status (,choice ,@xs) ,@xs)))
                :rule-classes nil
                :hints (("Goal" :use (always-stable fuel-stable-necc ,choice))
                        (and stable-under-simplificationp '(:expand ,opened)))))
       (local (defund-nx fuel-unknown (n% ,@xs) (equal (,status n% ,@xs) 0)))
       (local (defthm with-fuel
                (let ((enough (and (,ok ,@xs) (natp n%) (<= (,depth ,@xs) n%))))
                  (and (equal (,status n% ,@xs)
                              (cond (enough t) ((fuel-unknown n% ,@xs) 0) (t nil)))
                       (implies (,ok ,@xs) (posp (,depth ,@xs)))
                       (implies enough (equal (,values n% ,@xs) (,view ,@xs)))))
                :rule-classes nil
                :hints (("Goal" :in-theory (enable ,ok ,view ,depth fuel-unknown)
                                :use (:functional-instance
                                      fuel-suffices
                                      (fuel-status (lambda (n%) (,status n% ,@xs)))
                                      (fuel-values (lambda (n%) (,values n% ,@xs)))
                                      (fuel-choice (lambda () (,choice ,@xs)))))
                        (and stable-under-simplificationp
                             '(:use these-fuel-laws)))))
       (local (defthmd by-fuel
                (let ((enough (and (,ok ,@xs) (natp n%) (<= (,depth ,@xs) n%))))
                  (and (equal (,status n% ,@xs)
                              (cond (enough t) ((fuel-unknown n% ,@xs) 0) (t nil)))
                       (implies enough (equal (,values n% ,@xs) (,view ,@xs)))))
                :hints (("Goal" :use with-fuel))))

       ; The equations, from the least fuel and from fuel for all the calls.
       (local (defthm from-least-fuel
                (implies (,ok ,@xs) (and ,ok-body (equal (,view ,@xs) ,view-body)))
                :rule-classes nil
                :hints (("Goal" ,@at-depth))))
       (local (defund-nx fuel-for-calls ,xs
                ,(rebuild-ok ok-body ok (list depth) 0 '(+ :first :rest))))
       (local (defthm from-ample-fuel
                (implies (and ,ok-body (natp n%) (< (fuel-for-calls ,@xs) n%))
                         (,ok ,@xs))
                :rule-classes nil
                :hints (("Goal" :use ,status
                                :in-theory (enable by-fuel natural-depth
                                                   fuel-for-calls)))))
       (local (defthm calls-need-fuel (natp (fuel-for-calls ,@xs))
                :rule-classes nil
                :hints (("Goal" :in-theory (enable natural-depth fuel-for-calls)))))
       (defun-nx ,scheme ,xs
         (declare (xargs :measure (,depth ,@xs) :normalize nil
                         :hints (("Goal" ,@at-depth))))
         (and (,ok ,@xs)
              ,(rebuild-ok ok-body ok (list scheme) nil '(cons :first :rest))))
       (defthm ,(join-names ok "-DEFINITION")
         (equal (,ok ,@xs) (and ,ok-body t))
         :rule-classes ,(subst ok view definition)
         :hints (("Goal" :in-theory (enable (:t ,ok))
                         :use (from-least-fuel calls-need-fuel
                               (:instance from-ample-fuel
                                          (n% (+ 1 (fuel-for-calls ,@xs))))))))
       (defthm ,(join-names view "-DEFINITION")
         (implies (,ok ,@xs) (equal (,view ,@xs) ,view-body))
         :rule-classes ,definition
         :hints (("Goal" :use from-least-fuel :in-theory (theory 'closed-theory))))
       (defthm ,(join-names view "-INDUCTION") t
         :rule-classes ((:induction :pattern (,view ,@xs) :scheme (,scheme ,@xs))
                        (:induction :pattern (,ok ,@xs) :scheme (,scheme ,@xs)))))))

(logic)

(defmacro partial-recursion (view ok &key (results '1))
  `(with-output :on error
     ,(partial-recursion-events (cadr view) (cadr ok) (caddr view)
                                (car (last view)) (car (last ok)) results)))
