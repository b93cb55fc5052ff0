; Proves that a function of a view agrees with a call of the model, by a script.
;
; The script is first checked alone, in a theory in which every function is
; closed.  Then it is opened beside the view, its -ok and the model, whose terms
; it repeats.  Neither proof searches.

(in-package "ACL2")

(include-book "tie-scripts")

(program)

; The rules with which a script uses each of these units.
(defun tie-unit-rules (units key world)
  (and units
       (append (cdr (assoc-eq key (cdr (assoc-eq (car units)
                                                 (table-alist 'tie-units world)))))
               (tie-unit-rules (cdr units) key world))))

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

; An outcome is (exit test bindings fact ...).  The bindings name the parts of the
; model's RUN and the view's RESULT that the facts are about.
(defun for-each-outcome (forms outcomes view)
  (and outcomes
       (let ((exit (caar outcomes)) (bindings (caddar outcomes))
             (name (cdr (assoc-eq '<view> view))))
         (append (fill-forms forms
                             `((<post> . ,(join-names name "-POST-" exit))
                               (<after> . ,(join-names name "-AFTER-" exit))
                               (<test> . ,(cadar outcomes))
                               (<@parts> . ,(strip-cars bindings))
                               (<@values> . ,(strip-cadrs bindings))
                               (<bindings> . ,bindings) (<@facts> . ,(cdddar outcomes))
                               ,@view)
                             nil)
                 (for-each-outcome forms (cdr outcomes) view)))))

(defconst *outcome-step*
  '((def-own-step <after> (<@formals>)
      ((<view>-ready <@inputs>) <@given> (let ((result (<view> <@inputs>))) <test>))
      (let ((run <model>) (result (<view> <@inputs>))) (let <bindings> (and <@facts>)))
      :hints (("Goal" :use <view>-claim-necc
                      :in-theory (enable <after> <post> <view>-ready <view>-holds
                                         tie-same))))))

; A hint could not open the first call of a recursive model and no other, as ACL2
; may have replaced its variables.  So that call is of a copy, which just opens.
; COPIES maps each function to its copy, which calls the EARLIER copies.
(defun copy-events (copies earlier world)
  (and copies
       (let* ((name (caar copies)) (xs (formals name world))
              (copy (cons (cdar copies) xs))
              (is-partial (partial-definition name world))
              (body (if is-partial (written-body name xs world) (body name t world))))
         (list* `(def-tie-term ,(car copy) ,xs ,(sublis-fn-simple earlier body))
                `(defthm ,(join-names (car copy) "-IS-A-COPY")
                   (equal ,copy (,name ,@xs))
                   :hints (("Goal" :do-not-induct t :expand (:free ,xs ,copy)
                                   :use ,(if is-partial
                                             (join-names name "-DEFINITION")
                                           name))))
                (copy-events (cdr copies) (cons (car copies) earlier) world)))))

(defun copy-names (functions name)
  (and functions
       (acons (car functions) (join-names name "-ONCE-" (car functions))
              (copy-names (cdr functions) name))))

(defun gives-rules (steps)
  (and steps (cons (join-names (car steps) "-GIVES") (gives-rules (cdr steps)))))

(defmacro unit-part (key) `(cadr (assoc-keyword ,key (cdr unit))))

; READIES maps the -ok of each unit of the group to what is assumed of its calls.
(defun unit-views (units names readies world)
  (and units
       (let* ((unit (car units)) (name (car unit)) (ok (unit-part :ok))
              (inputs (unit-part :inputs)) (formals (append inputs (unit-part :ghosts)))
              (outcomes (unit-part :outcomes)) (lemmas (unit-part :lemmas))
              (others (set-difference-eq (script-callees (unit-part :script)) names))
              (view `((<view> . ,name) (<ok> . ,ok) (<model> . ,(unit-part :model))
                      (<@inputs> . ,inputs) (<@ghosts> . ,(unit-part :ghosts))
                      (<@formals> . ,formals) (<@given> . ,(unit-part :given))))
              (steps (cons (join-names name "-CALL")
                           (for-each-outcome '(<after>) outcomes view)))
              (copies (copy-names (unit-part :once) name))
              (ok-body (written-body ok inputs world)))
         (cons
          `(,@view (<@sides> . ,(unit-part :sides)) (<@tests> . ,(strip-cadrs outcomes))
            (<@steps> . ,steps) (<@step-rules> . ,(gives-rules steps))
            (<@posts> . ,(for-each-outcome '(<post>) outcomes view))
            (<@post-definitions>
             . ,(for-each-outcome
                 '((def-tie-term <post> (<@formals> <@parts>) (and <@facts>)))
                 outcomes view))
            (<@post-calls>
             . ,(for-each-outcome '((<test> (<post> <@formals> <@values>)))
                                  outcomes view))
            (<@outcome-steps> . ,(for-each-outcome *outcome-step* outcomes view))
            (<script> . ,(script-term (unit-part :script) name formals))
            (<body> . ,(written-body name inputs world)) (<ok-body> . ,ok-body)
            (<assumed> . ,(sublis-fn-simple readies ok-body))
            (<@renaming> . ,(pairlis$ (formals ok world) (pairlis$ inputs nil)))
            (<@ghost-witnesses>
             . ,(witness-bindings (unit-part :ghosts) 0
                                  (cons (join-names name "-CLAIM-WITNESS") inputs)))
            (<@input-witnesses>
             . ,(butlast (witness-bindings (append inputs '(m%)) 0
                                           `(,(join-names name "-SO-FAR-WITNESS") n%))
                        1))
            (<@checking> ,@(gives-rules lemmas)
                         ,@(tie-unit-rules others :checking world))
            (<@opening> ,@lemmas ,@(unit-part :opens)
                        ,@(tie-unit-rules others :opening world))
            (<@copies> . ,(strip-cdrs copies))
            (<@copy-events> . ,(copy-events copies nil world))
            (<first-model> . ,(sublis copies (unit-part :model)))
            (<@first-sides> . ,(sublis copies (unit-part :sides)))
            (<@expand> . ,(unit-part :expand)))
          (unit-views (cdr units) names readies world)))))

(defun unit-readies (units)
  (and units
       (let ((unit (car units)))
         (acons (unit-part :ok) (join-names (car unit) "-READY")
                (unit-readies (cdr units))))))

(logic)

; What each unit claims, and the steps with which a script uses that.
(defconst *unit-claims*
  '((:each
     <@post-definitions>
     (def-tie-term <view>-side (<@formals> result)
       (let ((run <model>)) (and <@sides> (or <@tests>))))
     (def-tie-term <view>-holds (<@formals> result)
       (and (<view>-side <@formals> result) (let ((run <model>)) (cond <@post-calls>))))
     (defun-sk <view>-claim (<@inputs>)
       (forall (<@ghosts>)
               (implies (and <@given>) (<view>-holds <@formals> (<view> <@inputs>)))))
     (in-theory (disable <view>-claim <view>-claim-necc))
     (def-tie-term <view>-ready (<@inputs>)
       (and (<view>-claim <@inputs>) (<ok> <@inputs>)))
     (def-own-step <view>-call (<@formals>) ((<view>-ready <@inputs>) <@given>)
       (<view>-side <@formals> (<view> <@inputs>))
       :hints (("Goal" :use <view>-claim-necc
                       :in-theory (enable <view>-call <view>-ready <view>-holds))))
     <@outcome-steps>)))

; Each claim holds, if it is assumed of the calls within the group.
(defconst *unit-scripts*
  '((:each
     (def-tie-term <view>-script (<@formals>) <script>)
     (defthm <view>-is-sound (if (and <@given>) (<view>-script <@formals>) t)
       :rule-classes nil
       :hints (("Goal" :do-not '(preprocess) :do-not-induct t
                       :expand (:lambdas
                                (:free (<@formals>) (<view>-script <@formals>)))
                       :in-theory (union-theories
                                   '(<@posts> <@checking> (:each <@step-rules>))
                                   (theory 'tie-checking)))))
     (def-tie-term <view>-unfolded (<@inputs>) <body>)
     (def-tie-term <view>-assumed (<@inputs>) <assumed>)
     <@copy-events>
     (def-tie-term <view>-goal (<@formals> result)
       (let ((run <first-model>))
         (and <@first-sides> (or <@tests>) (cond <@post-calls>))))
     (defthm <view>-goal-holds
       (implies (<view>-goal <@formals> result) (<view>-holds <@formals> result))
       :rule-classes nil
       :hints (("Goal" :in-theory (enable <view>-goal <view>-holds <view>-side))))
     ; The hypotheses choose a path before the model is opened.
     (defthm <view>-is-faithful
       (implies (and (<view>-assumed <@inputs>) (<view>-script <@formals>))
                (<view>-goal <@formals> (<view>-unfolded <@inputs>)))
       :rule-classes nil
       :hints (("Goal" :do-not-induct t
                       :expand (:lambdas
                                (:free (<@formals>) (<view>-script <@formals>))
                                (:free (<@inputs>) (<view>-assumed <@inputs>))
                                (:free (<@inputs>) (<view>-unfolded <@inputs>))
                                (:free (<@formals> result)
                                       (<view>-goal <@formals> result))
                                (:each (:free (<@formals> result)
                                              (<view>-side <@formals> result)))
                                <@expand>)
                       :in-theory (union-theories '(<@opening> <@copies>
                                                    (:each <@steps>))
                                                  (theory 'tie-opening)))))
     (defthm <view>-unfolds
       (implies (<ok> <@inputs>)
                (equal (<view>-unfolded <@inputs>) (<view> <@inputs>)))
       :rule-classes nil
       :hints (("Goal" :use <view>-as-written :do-not-induct t
                       :in-theory (enable <view>-unfolded))))
     (defthm <view>-when-assumed
       (implies (and (<ok> <@inputs>) (<view>-assumed <@inputs>))
                (<view>-claim <@inputs>))
       :rule-classes nil
       :hints (("Goal" :use (<view>-claim <view>-unfolds
                             (:instance <view>-goal-holds <@ghost-witnesses>
                                        (result (<view> <@inputs>)))
                             (:instance <view>-is-sound <@ghost-witnesses>)
                             (:instance <view>-is-faithful <@ghost-witnesses>))))))))

; For a unit whose -ok has a measure, or does not call itself.  A :USE of a
; function would give its body as ACL2 has simplified it.
(defconst *by-measure*
  `((:each (defthm <view>-as-written (equal (<view> <@inputs>) <body>)
             :rule-classes nil :hints (("Goal" :by <view>)))
           (defthm <ok>-as-written (equal (<ok> <@inputs>) <ok-body>)
             :rule-classes nil :hints (("Goal" :by <ok>))))
    ,@*unit-scripts*
    (:each
     (defthm <view>-when-ok (implies (<ok> <@inputs>) (<view>-claim <@inputs>))
       :rule-classes nil
       :hints ((and (recursivep '<ok> t world) (not (cdar id))
                    '(:induct (<ok> <@inputs>) :in-theory (enable (:i <ok>))))
               (and (or (not (recursivep '<ok> t world)) (cdar id))
                    '(:use (<view>-when-assumed <ok>-as-written)
                      :do-not-induct t :do-not '(preprocess)
                      :expand (:free (<@inputs>) (<view>-assumed <@inputs>))
                      :in-theory (enable <view>-ready))))))))

; For a partial recursion, the induction is on its depth.
(defconst *by-depth*
  (let ((before '(and (natp n%) (or (zp n%) (and (:each (<view>-so-far (+ -1 n%)))))))
        (deeper '(n% (+ 1 (<view>-depth <@inputs>)))))
    `((:each (defthm <view>-as-written
               (implies (<ok> <@inputs>) (equal (<view> <@inputs>) <body>))
               :rule-classes nil :hints (("Goal" :by <view>-definition))))
      ,@*unit-scripts*
      (in-theory (enable natp zp (:each <ok>-below <view>-depth-is-natural)))
      (:each
       ; M% is there because a view may have no parameters.
       (defun-sk <view>-so-far (n%)
         (forall (<@inputs> m%)
                 (implies (<ok>-below n% <@inputs>) (<view>-claim <@inputs>))))
       (in-theory (disable <view>-so-far <view>-so-far-necc))
       (defthm <view>-ready-so-far
         (implies (and (<view>-so-far n%) (<ok>-below n% <@inputs>))
                  (<view>-ready <@inputs>))
         :hints (("Goal" :use <view>-so-far-necc :in-theory (enable <view>-ready)))))
      (:each
       (defthm <view>-goes-deeper
         (implies (and ,before (<ok>-below n% <@inputs>)) (<view>-claim <@inputs>))
         :rule-classes nil
         :hints (("Goal" :do-not-induct t
                         :expand (:free (<@inputs>) (<view>-assumed <@inputs>))
                         :use (<view>-when-assumed
                               (:instance <ok>-descends <@renaming>)))))
       (defthm <view>-goes-on (implies ,before (<view>-so-far n%))
         :rule-classes nil
         :hints (("Goal" :use (<view>-so-far
                               (:instance <view>-goes-deeper <@input-witnesses>))))))
      (defthm at-any-depth (implies (natp n%) (and (:each (<view>-so-far n%))))
        :rule-classes nil
        :hints (("Goal" :induct (fuel-count-down n%)
                        :in-theory (enable (:i fuel-count-down)))
                (and (cdar id) '(:use ((:each <view>-goes-on))))))
      (:each
       (defthm <view>-when-ok (implies (<ok> <@inputs>) (<view>-claim <@inputs>))
         :rule-classes nil
         :hints (("Goal" :use ((:instance at-any-depth ,deeper)
                               (:instance <view>-so-far-necc ,deeper)))))))))

(defconst *unit-conclusions*
  '((:each
     (defthmd <view>-ready-when-ok (iff (<view>-ready <@inputs>) (<ok> <@inputs>))
       :hints (("Goal" :use <view>-when-ok :in-theory (enable <view>-ready))))
     (defthm <view>-agrees
       (implies (and (<ok> <@inputs>) <@given>)
                (<view>-holds <@formals> (<view> <@inputs>)))
       :rule-classes nil
       :hints (("Goal" :use (<view>-when-ok <view>-claim-necc))))
     (table tie-units '<view>
            '((:checking <@step-rules>)
              (:opening <view>-ready-when-ok <view>-side <@steps>)
              (:concluding <view>-holds <@posts>))))))

(defun tie-unit-events (units world)
  (declare (xargs :mode :program))
  (let ((proof (if (partial-definition (caar units) world) *by-depth* *by-measure*)))
    `(encapsulate ()
       (set-ignore-ok t)
       (set-irrelevant-formals-ok t)
       (local (in-theory (theory 'closed-theory)))
       ,@(fill-forms `(,@*unit-claims* (local (progn ,@proof)) ,@*unit-conclusions*) nil
                     (unit-views units (strip-cars units)
                                 (unit-readies units) world)))))

; Each unit is (view :ok :inputs :ghosts :given :model :sides :outcomes :script
; :lemmas :opens :once :expand), with a value after each keyword.  Several call
; each other.
(defmacro def-tie-units (&rest units)
  `(make-event (tie-unit-events ',units (w state))))
