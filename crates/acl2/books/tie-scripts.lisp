; Proves that a function of a view agrees with a call of the model, by a script.
;
; The script is first checked alone, in a theory in which every function is
; closed.  Then it is opened beside the view, its -ok and the model, whose terms
; it repeats.  Neither proof searches.

(in-package "ACL2")

(include-book "runtime")
(include-book "views")
(include-book "tie-results")

(tie-with (:e tie-same) (:e make-list-ac) (:e binary-+) (:e unary--) (:e <))

(defthmd tie-negation (equal (+ 0 (- x)) (- x)))

(defthmd tie-keys
  (implies (and (syntaxp (quotep keys)) (consp keys))
           (iff (member-equal x keys)
                (or (equal x (car keys)) (member-equal x (cdr keys))))))

(defthmd tie-no-keys (not (member-equal x nil)))

(tie-opens
 car-cons cdr-cons val-of-cons val-of-requests mv-nth-to-val reg-of-cons
 fields-of-update-retval fields-of-end-stack-frame
 commutativity-of-+ commutativity-2-of-+ associativity-of-+ tie-negation
 tie-keys tie-no-keys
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
                       (if (,(join-names unit "-SIDE") ,@inputs ,@ghosts (,unit ,@inputs))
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

; The names that each of NAMES makes with each of the ENDINGS.
(defun names-ending (names endings)
  (and names endings
       (cons (join-names (car names) (car endings))
             (append (names-ending (list (car names)) (cdr endings))
                     (names-ending (cdr names) endings)))))

; The rules with which a script uses each of these units.
(defun tie-unit-rules (units key world)
  (and units
       (append (cdr (assoc-eq key (cdr (assoc-eq (car units)
                                                 (table-alist 'tie-units world)))))
               (tie-unit-rules (cdr units) key world))))

; An outcome is (exit test bindings fact ...).  The bindings name the parts of the
; model's RUN and the view's RESULT that the facts are about.
(defun outcome-definitions (outcomes name formals)
  (and outcomes
       (cons `(def-tie-term ,(join-names name "-POST-" (caar outcomes))
                (,@formals ,@(strip-cars (caddar outcomes)))
                (and ,@(cdddar outcomes)))
             (outcome-definitions (cdr outcomes) name formals))))

(defun outcome-claims (outcomes name formals)
  (and outcomes
       (cons `(,(cadar outcomes)
               (,(join-names name "-POST-" (caar outcomes))
                ,@formals ,@(strip-cadrs (caddar outcomes))))
             (outcome-claims (cdr outcomes) name formals))))

(defun outcome-names (outcomes name infix suffix)
  (and outcomes
       (cons (join-names name infix (caar outcomes) suffix)
             (outcome-names (cdr outcomes) name infix suffix))))

; The hints that prove a STEP of the unit NAME from its claim.
(defun by-claim (name step posts)
  `(("Goal" :use ,(join-names name "-CLAIM-NECC")
            :in-theory (enable ,step ,@(names-ending (list name) '("-READY" "-HOLDS"))
                               ,@posts tie-same))))

(defun outcome-steps (outcomes name formals given results posts)
  (and outcomes
       (let ((step (join-names name "-AFTER-" (caar outcomes))))
         (cons `(def-tie-step ,step ,formals
                  (,@given (let ,results ,(cadar outcomes)))
                  (let ,results (let ,(caddar outcomes) (and ,@(cdddar outcomes))))
                  :hints ,(by-claim name step posts))
               (outcome-steps (cdr outcomes) name formals given results posts)))))

; The rule that says what a call of NAME is, if it is a partial recursion.
(defun partial-definition (name world)
  (getpropc (join-names name "-DEFINITION") 'theorem nil world))

; The body of NAME as it was written, with INPUTS for its formals.
(defun written-body (name inputs world)
  (let ((rule (partial-definition name world)))
    (sublis-var (pairlis$ (formals name world) inputs)
                (cond ((not rule) (body name nil world))
                      ((ffn-symb-p rule 'implies) (fargn (fargn rule 2) 2))
                      (t (fargn rule 2))))))

; A :USE of NAME itself would give the body as ACL2 has simplified it.
(defun as-written (theorem name ok inputs world)
  (let ((equation `(equal (,name ,@inputs) ,(written-body name inputs world)))
        (is-partial (partial-definition name world)))
    `(local (defthm ,theorem
              ,(if (and is-partial (not (eq name ok)))
                   `(implies (,ok ,@inputs) ,equation)
                 equation)
              :rule-classes nil
              :hints (("Goal" :by ,(if is-partial
                                       (join-names name "-DEFINITION")
                                     name)))))))

(defun tie-unit-events (name ok inputs ghosts given model sides outcomes script
                             lemmas opens expand world)
  (let* ((formals (append inputs ghosts))
         (result (cons name inputs))
         (results `((run ,model) (result ,result)))
         (callees (script-callees script))
         (recurs (member-eq name callees))
         (others (remove-eq name callees))
         (posts (outcome-names outcomes name "-POST-" ""))
         (side (join-names name "-SIDE"))
         (holds (join-names name "-HOLDS"))
         (claim (join-names name "-CLAIM"))
         (ready (join-names name "-READY"))
         (call (join-names name "-CALL"))
         (steps (cons call (outcome-names outcomes name "-AFTER-" "")))
         (checking (names-ending steps '("-GIVES")))
         (assumed (join-names name "-ASSUMED"))
         (run (join-names name "-SCRIPT"))
         (when-ok (join-names ready "-WHEN-OK"))
         (scheme (if (partial-definition ok world) (join-names name "-SCHEME") ok))
         (unfolded (join-names name "-UNFOLDED"))
         (witness (witness-bindings ghosts 0
                                    (cons (join-names claim "-WITNESS") inputs))))
    `(encapsulate ()
       (set-ignore-ok t)
       (set-irrelevant-formals-ok t)
       (local (in-theory (theory 'closed-theory)))
       ,@(outcome-definitions outcomes name formals)
       (def-tie-term ,side (,@formals result)
         (let ((run ,model)) (and ,@sides (or ,@(strip-cadrs outcomes)))))
       (def-tie-term ,holds (,@formals result)
         (and (,side ,@formals result)
              (let ((run ,model)) (cond ,@(outcome-claims outcomes name formals)))))
       (defun-sk ,claim ,inputs
         (forall ,ghosts (implies (and ,@given) (,holds ,@formals ,result))))
       (in-theory (disable ,claim ,(join-names claim "-NECC")))
       (def-tie-term ,ready ,inputs (and (,claim ,@inputs) (,ok ,@inputs)))
       (def-tie-step ,call ,formals ((,ready ,@inputs) ,@given)
         (,side ,@formals ,result)
         :hints ,(by-claim name call nil))
       ,@(outcome-steps outcomes name formals `((,ready ,@inputs) ,@given) results
                        posts)
       (local (def-tie-term ,run ,formals
                ,(script-term script name formals)))
       (local (defthm script-is-sound (if (and ,@given) (,run ,@formals) t)
                :rule-classes nil
                :hints (("Goal" :do-not '(preprocess) :do-not-induct t
                                :expand (,run ,@formals)
                                :in-theory
                                (union-theories
                                 '(,@posts ,@checking ,@(names-ending lemmas '("-GIVES"))
                                   ,@(tie-unit-rules others :checking world))
                                 (theory 'tie-checking))))))

       ; The view opens once.  The -ok has the claim for each call of itself.
       ,(as-written 'view-as-written name ok inputs world)
       ,(as-written 'ok-as-written ok ok inputs world)
       (local (def-tie-term ,unfolded ,inputs ,(written-body name inputs world)))
       (local (defthm view-unfolds
                (implies (,ok ,@inputs) (equal (,unfolded ,@inputs) ,result))
                :rule-classes nil
                :hints (("Goal" :use view-as-written :do-not-induct t
                                :in-theory (enable ,unfolded)))))
       (local (def-tie-term ,assumed ,inputs
                ,(sublis-fn-simple (list (cons ok ready))
                                   (written-body ok inputs world))))
       (local (defthm script-is-faithful
                (implies (and (,assumed ,@inputs) (,run ,@formals))
                         (,holds ,@formals (,unfolded ,@inputs)))
                :rule-classes nil
                :hints (("Goal" :do-not '(preprocess) :do-not-induct t
                                :expand ((:free ,formals (,run ,@formals))
                                         (:free ,inputs (,assumed ,@inputs))
                                         (:free ,inputs (,unfolded ,@inputs))
                                         (:free (,@formals result)
                                                (,holds ,@formals result))
                                         (:free (,@formals result)
                                                (,side ,@formals result))
                                         ,@expand)
                                :in-theory
                                (union-theories
                                 '(,@opens ,@steps ,@lemmas
                                   ,@(tie-unit-rules others :opening world))
                                 (theory 'tie-opening))))))
       (local (defthm claim-when-assumed
                (implies (and (,ok ,@inputs) (,assumed ,@inputs)) (,claim ,@inputs))
                :rule-classes nil
                :hints (("Goal" :use (,claim view-unfolds
                                             (:instance script-is-sound ,@witness)
                                             (:instance script-is-faithful ,@witness))))))
       (local (defthm claim-when-ok (implies (,ok ,@inputs) (,claim ,@inputs))
                :rule-classes nil
                :hints (,@(and recurs
                               `(("Goal" :induct (,scheme ,@inputs)
                                         :in-theory (enable (:i ,scheme)))))
                        (and (or ,(not recurs) (cdar id))
                             '(:use (claim-when-assumed ok-as-written)
                               :do-not-induct t :do-not '(preprocess)
                               :expand (:free ,inputs (,assumed ,@inputs))
                               :in-theory (enable ,ready))))))
       (defthmd ,when-ok (iff (,ready ,@inputs) (,ok ,@inputs))
         :hints (("Goal" :use claim-when-ok :in-theory (enable ,ready))))
       (defthm ,(join-names name "-AGREES")
         (implies (and (,ok ,@inputs) ,@given) (,holds ,@formals ,result))
         :rule-classes nil
         :hints (("Goal" :use (claim-when-ok ,(join-names claim "-NECC")))))
       (table tie-units ',name
              '((:checking ,@checking) (:opening ,when-ok ,side ,@steps)
                (:concluding ,holds ,@posts))))))

(logic)

(defmacro def-tie-unit (name &key ok inputs ghosts given model sides outcomes script
                             lemmas opens expand)
  `(make-event
    (tie-unit-events ',name ',ok ',inputs ',ghosts ',given ',model ',sides ',outcomes
                     ',script ',lemmas ',opens ',expand (w state))))
