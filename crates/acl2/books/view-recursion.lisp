; Recursions that have no measure, and may not end.
;
; (partial-recursion (defun f xs body) (defun f-ok xs ok-body)) defines both.
; F-OK is the least predicate that equals its body, so it fails where F would go
; on for ever.  Where it holds, F equals its body.  Both can be run, and both
; suggest an induction.  If F gives several values, :results says how many.
;
; More pairs may follow, if they call each other.  :results then has a number for
; each.  They suggest no induction, but F-OK-DESCENDS says that F-DEPTH falls.

(in-package "ACL2")

(include-book "view-templates")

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

(defun mentions-p (names form)
  (if (atom form)
      (assoc-eq form names)
    (or (mentions-p names (car form)) (mentions-p names (cdr form)))))

; FORM with new starts for the calls of some functions.  CALLS maps each to a list.
(defun with-operators (calls form)
  (cond ((atom form) form)
        ((and (symbolp (car form)) (assoc-eq (car form) calls))
         (append (cdr (assoc-eq (car form) calls)) (with-operators calls (cdr form))))
        (t (cons (with-operators calls (car form))
                 (with-operators calls (cdr form))))))

; The body of an -ok, which has CALLS only for what must also hold.  PLAIN is a
; template for a :test with none, and BOTH for an AND of a :first part that has
; one, and the :rest.
(defun rebuild-ok (form calls plain both)
  (let ((operator (and (consp form) (car form))))
    (cond
     ((not (mentions-p calls form)) (subst form :test plain))
     ((assoc-eq operator calls) (append (cdr (assoc-eq operator calls)) (cdr form)))
     ((and (member-eq operator '(and or)) (endp (cddr form)))
      (rebuild-ok (cadr form) calls plain both))
     ((and (eq operator 'and) (mentions-p calls (cadr form)))
      (sublis `((:first . ,(rebuild-ok (cadr form) calls plain both))
                (:rest . ,(rebuild-ok `(and ,@(cddr form)) calls plain both)))
              both))
     ((member-eq operator '(and or cond))
      (rebuild-ok (cond ((eq operator 'and)
                         `(if ,(cadr form) (and ,@(cddr form)) nil))
                        ((eq operator 'or) `(if ,(cadr form) t (or ,@(cddr form))))
                        ((eq (caadr form) t) (cadadr form))
                        (t `(if ,@(cadr form) (cond ,@(cddr form)))))
                  calls plain both))
     ((eq operator 'if)
      `(if ,(cadr form)
           ,(rebuild-ok (caddr form) calls plain both)
         ,(rebuild-ok (cadddr form) calls plain both)))
     (t (append (butlast form 1)
                (list (rebuild-ok (car (last form)) calls plain both)))))))

; FORMS are pairs of definitions.
(defun recursion-names (forms)
  (and (consp (car forms))
       (cons `((<view> . ,(cadar forms)) (<ok> . ,(cadadr forms)))
             (recursion-names (cddr forms)))))

(defun recursion-views (forms results names)
  (and (consp (car forms))
       (let ((xs (caddar forms))
             (body (car (last (car forms))))
             (ok-body (car (last (cadr forms))))
             (fuelled (for-each-view '((<view> <view>-with-fuel (+ -1 n%))) names))
             (own (car (recursion-names forms))))
         (cons
          `(,@own (<@xs> . ,xs) (<body> . ,body) (<ok-body> . ,ok-body)
            (<@controllers> . ,(make-list (len xs) :initial-element t))
            (<@witnesses>
             . ,(witness-bindings (cons 'm% xs) 0
                                  (fill-forms '(<view>-is-stable-witness n%) own nil)))
            (<nothing> . ,(and results (< 1 (car results))
                               (cons 'mv (make-list (car results)))))
            (<fuelled-body> . ,(with-operators fuelled body))
            (<status-body>
             . ,(with-operators
                 fuelled
                 (rebuild-ok ok-body
                             (for-each-view '((<ok> <ok>-with-fuel (+ -1 n%))) names)
                             '(if :test t nil)
                             '(let ((first% :first))
                                (cond ((equal first% 0) 0) (first% :rest) (t nil))))))
            (<descent> . ,(with-operators (for-each-view '((<ok> <ok>-below d%)) names)
                                          ok-body))
            (<depths> . ,(rebuild-ok ok-body
                                     (for-each-view '((<ok> <view>-depth)) names)
                                     0 '(+ :first :rest)))
            (<calls> . ,(rebuild-ok ok-body
                                    (for-each-view '((<ok> <view>-scheme)) names)
                                    nil '(cons :first :rest))))
          (recursion-views (cddr forms) (cdr results) names)))))

(logic)

(defconst *with-fuel*
  '((mutual-recursion
     (:each (defund <view>-with-fuel (n% <@xs>)
              (declare (xargs :measure (nfix n%) :normalize nil))
              (if (zp n%) <nothing> <fuelled-body>))))
    (mutual-recursion
     (:each (defund <ok>-with-fuel (n% <@xs>)
              (declare (xargs :measure (nfix n%) :normalize nil))
              (if (zp n%) 0 <status-body>))))
    (:each
     (defchoose <view>-choice n% (<@xs>) (fuel-is-least <ok>-with-fuel n% <@xs>))
     (defund <view>-depth (<@xs>) (nfix (<view>-choice <@xs>)))
     (defund <ok> (<@xs>)
       (declare (xargs :normalize nil))
       (equal (<ok>-with-fuel (fuel-for <ok>-with-fuel <view>-choice <@xs>) <@xs>) t))
     (defund <view> (<@xs>)
       (declare (xargs :normalize nil))
       (<view>-with-fuel
        (if (<ok> <@xs>) (fuel-for <ok>-with-fuel <view>-choice <@xs>) 0) <@xs>))
     (defund-nx <ok>-below (d% <@xs>)
       (declare (xargs :normalize nil))
       (and (<ok> <@xs>) (< (<view>-depth <@xs>) d%)))
     (defthm <view>-depth-is-natural (natp (<view>-depth <@xs>))
       :rule-classes :type-prescription
       :hints (("Goal" :in-theory (enable <view>-depth))))
     (local (in-theory (disable (:t <view>-with-fuel) (:t <ok>-with-fuel) (:t <view>)
                                (:e <view>-with-fuel) (:e <ok>-with-fuel) (:e <view>)
                                (:e <ok>) (:e <view>-depth)))))))

; More fuel changes nothing that is known.
(defconst *fuel-is-stable*
  (let ((before '(and (natp n%)
                      (or (zp n%) (and (:each (<view>-is-stable (+ -1 n%)))))))
        (agrees '(fuel-agrees <ok>-with-fuel <view>-with-fuel n% m% <@xs>))
        (status '(<ok>-with-fuel n% <@xs>)))
    `((:each
       (defun-sk <view>-is-stable (n%) (forall (m% <@xs>) ,agrees))
       (in-theory (disable <view>-is-stable <view>-is-stable-necc))
       (defthmd <view>-no-fuel (implies (zp n%) (equal ,status 0))
         :hints (("Goal" :expand ,status)))
       (defthmd <view>-by-stability
         (implies (and (<view>-is-stable n%) (syntaxp (not (equal m% n%)))
                       (natp m%) (<= n% m%) (not (equal ,status 0)))
                  (and (equal (<ok>-with-fuel m% <@xs>) ,status)
                       (implies ,status (equal (<view>-with-fuel m% <@xs>)
                                               (<view>-with-fuel n% <@xs>)))))
         :hints (("Goal" :use <view>-is-stable-necc)))
       (defthmd <view>-known-status
         (implies (and (<view>-is-stable n%) (natp n%) ,status (not (equal ,status 0)))
                  (equal (equal ,status t) t))
         :hints (("Goal" :use (:instance <view>-is-stable-necc (m% n%))))))
      (:each
       (defthm <view>-one-more-fuel (implies ,before ,agrees)
         :rule-classes nil
         :hints (("Goal" :in-theory (enable (:each <view>-by-stability <view>-no-fuel
                                                   <view>-known-status))
                         :expand ((:free (<@xs>) ,status)
                                  (:free (<@xs>) (<ok>-with-fuel m% <@xs>))
                                  (:free (<@xs>) (<view>-with-fuel n% <@xs>))
                                  (:free (<@xs>) (<view>-with-fuel m% <@xs>))))))
       (defthm <view>-stays-stable (implies ,before (<view>-is-stable n%))
         :rule-classes nil
         :hints (("Goal" :use (<view>-is-stable
                               (:instance <view>-one-more-fuel <@witnesses>))))))
      (defthm always-stable (implies (natp n%) (and (:each (<view>-is-stable n%))))
        :rule-classes nil
        :hints (("Goal" :induct (fuel-count-down n%)
                        :in-theory (enable (:i fuel-count-down)))
                (and (cdar id) '(:use ((:each <view>-stays-stable)))))))))

; What is defined with fuel, in terms of what is defined without.
(defconst *fuel-is-enough*
  (let* ((status '(<ok>-with-fuel n% <@xs>))
         (enough '(and (<ok> <@xs>) (natp n%) (<= (<view>-depth <@xs>) n%)))
         (rules `((equal ,status (cond (,enough t) ((<view>-is-unknown n% <@xs>) 0)))
                  (implies ,enough
                           (equal (<view>-with-fuel n% <@xs>) (<view> <@xs>))))))
    `((:each
       (defthm <view>-fuel-laws
         (and (implies (zp n%) (equal ,status 0))
              (implies (natp n%)
                       (fuel-agrees <ok>-with-fuel <view>-with-fuel n% m% <@xs>))
              (implies (fuel-is-least <ok>-with-fuel n% <@xs>)
                       (fuel-is-least <ok>-with-fuel (<view>-choice <@xs>) <@xs>)))
         :rule-classes nil
         :hints (("Goal" :use (always-stable <view>-is-stable-necc <view>-choice
                                             <view>-no-fuel))))
       (defund-nx <view>-is-unknown (n% <@xs>)
         (declare (xargs :normalize nil))
         (equal ,status 0))
       (defthm <view>-fuel-suffices
         (and ,@rules (implies (<ok> <@xs>) (posp (<view>-depth <@xs>))))
         :rule-classes nil
         :hints (("Goal" :in-theory (enable <ok> <view> <view>-depth <view>-is-unknown)
                         :use (:functional-instance
                               fuel-suffices
                               (fuel-status (lambda (n%) ,status))
                               (fuel-values (lambda (n%) (<view>-with-fuel n% <@xs>)))
                               (fuel-choice (lambda () (<view>-choice <@xs>)))))
                 (and stable-under-simplificationp '(:use <view>-fuel-laws))))
       (defthmd <view>-by-fuel (and ,@rules)
         :hints (("Goal" :use <view>-fuel-suffices)))))))

(defconst *at-least-fuel*
  '(("Goal" :use ((:instance <view>-fuel-suffices (n% (<view>-depth <@xs>)))
                  (:instance <ok>-with-fuel (n% (<view>-depth <@xs>)))
                  (:instance <view>-with-fuel (n% (<view>-depth <@xs>))))
            :in-theory (enable (:each <view>-by-fuel <ok>-below)))))

; The equations come from the least fuel, and from fuel for all the calls.
(defconst *fuel-gives-equations*
  `((:each
     (local (defthm <view>-from-least-fuel
              (implies (<ok> <@xs>) (and <ok-body> (equal (<view> <@xs>) <body>)))
              :rule-classes nil :hints ,*at-least-fuel*))
     (defthm <ok>-descends
       (implies (<ok> <@xs>) (let ((d% (<view>-depth <@xs>))) <descent>))
       :rule-classes nil :hints ,*at-least-fuel*)
     (local (defund-nx <view>-fuel-for-calls (<@xs>)
              (declare (xargs :normalize nil))
              <depths>))
     (local (defthm <view>-from-ample-fuel
              (implies (and <ok-body> (natp n%) (< (<view>-fuel-for-calls <@xs>) n%))
                       (<ok> <@xs>))
              :rule-classes nil
              :hints (("Goal" :use <ok>-with-fuel
                              :in-theory (enable <view>-fuel-for-calls
                                                 (:each <view>-by-fuel))))))
     (local (defthm <view>-calls-need-fuel (natp (<view>-fuel-for-calls <@xs>))
              :rule-classes nil
              :hints (("Goal" :in-theory (enable <view>-fuel-for-calls))))))))

(defconst *recursion-induction*
  `((:each
     (defun-nx <view>-scheme (<@xs>)
       (declare (xargs :measure (<view>-depth <@xs>) :normalize nil
                       :hints ,*at-least-fuel*))
       (and (<ok> <@xs>) <calls>))
     (defthm <view>-induction t
       :rule-classes
       ((:induction :pattern (<view> <@xs>) :scheme (<view>-scheme <@xs>))
        (:induction :pattern (<ok> <@xs>) :scheme (<view>-scheme <@xs>)))))))

(defconst *recursion-definitions*
  '((:each
     (defthm <ok>-definition (equal (<ok> <@xs>) (and <ok-body> t))
       :rule-classes ((:definition :install-body t :clique ((:each <ok>))
                                   :controller-alist ((:each (<ok> <@controllers>)))))
       :hints (("Goal" :in-theory (cons '(:t <ok>) (theory 'fuel-theory))
                       :use (<view>-from-least-fuel <view>-calls-need-fuel
                             (:instance <view>-from-ample-fuel
                                        (n% (+ 1 (<view>-fuel-for-calls <@xs>))))))))
     (defthm <view>-definition (implies (<ok> <@xs>) (equal (<view> <@xs>) <body>))
       :rule-classes ((:definition :install-body t :clique ((:each <view>))
                                   :controller-alist ((:each (<view> <@controllers>)))))
       :hints (("Goal" :use <view>-from-least-fuel
                       :in-theory (theory 'closed-theory)))))))

(deftheory fuel-theory
  (union-theories '(natp posp zp nfix booleanp o< o-p o-finp natp-compound-recognizer)
                  (theory 'closed-theory)))

(defmacro partial-recursion (&rest forms)
  (let ((group (recursion-views forms (cdr (member-eq :results forms))
                                (recursion-names forms))))
    `(with-output :off :all :on error
       (encapsulate ()
         (set-ignore-ok t)
         (set-irrelevant-formals-ok t)
         (set-bogus-measure-ok t)
         (set-bogus-mutual-recursion-ok t)
         (set-ruler-extenders :all)
         (set-default-hints nil)
         (local (in-theory (theory 'fuel-theory)))
         ,@(fill-forms `(,@*with-fuel*
                         (local (progn ,@*fuel-is-stable* ,@*fuel-is-enough*))
                         ,@*fuel-gives-equations*
                         ,@(and (endp (cdr group)) *recursion-induction*)
                         ,@*recursion-definitions*)
                       nil group)))))
