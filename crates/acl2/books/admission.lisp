; The settings under which a generated model is admitted.
;
; Between (begin-model) and (end-model) the prover knows only the types and
; widths of the operators and the signatures of earlier functions.  So each
; proof is a type check, whatever the model computes.

(in-package "ACL2")

(include-book "coi/defung/defung" :dir :system)
(include-book "goals")
(include-book "state")

(admit-with (:t bvecp) natp-compound-recognizer posp-compound-recognizer
            booleanp-compound-recognizer eqlablep-recog
            (:e natp) (:e posp) (:e zp) (:e eqlablep) (:e eqlable-listp)
            (:e true-listp) (:e alistp) null eq (:e member-equal)
            member-eql-exec-is-member-equal val-of-cons car-cons cdr-cons)

(program)

; Their package is named in strings so that this book needs no portcullis.
(defun defung-rules (world)
  (cons (intern$ "OPEN-TRUE" "DEFUNG")
        (theory (intern$ "DEFUNG-THEORY" "DEFUNG"))))

(defun admission-theory (world)
  (union-theories
   (defung-rules world)
   (append-lst (strip-cars (table-alist 'admission-rules world)))))

; The functions of the model that are fully admitted, among FUNCTIONS and their
; callees.  The one that is being admitted has no verified guards yet.
(defun admitted-functions (functions look-inside start world)
  (if (endp functions)
      nil
    (let ((name (car functions)))
      (append
       (cond ((or (< (getpropc name 'absolute-event-number 0 world) start)
                  (not (member-eq 'st (formals name world))))
              nil)
             ((eq (symbol-class name world) :common-lisp-compliant)
              (list name))
             (look-inside
              (admitted-functions
               (all-fnnames (getpropc name 'unnormalized-body *nil* world))
               nil start world))
             (t nil))
       (admitted-functions (cdr functions) look-inside start world)))))

; Keeps earlier functions closed.  Disabling them instead would cost time in
; proportion to their number.
(defun closing-hint (clause start world)
  (let ((closed (admitted-functions (all-fnnames-lst clause) t start world)))
    (and closed `(:hands-off ,closed))))

; The other proofs of def::ung rely on the shapes of their goals.
(defun proves-types-p (ctx)
  (and (consp ctx)
       (if (stringp (car ctx))
           (search "VERIFY-GUARDS" (car ctx))
         (and (symbolp (cdr ctx))
              (search "-IMPLIES-" (symbol-name (cdr ctx)))))))

(defun admission-hint (id clause ctx start world)
  (let ((initial (equal id *initial-clause-id*)))
    (append
     (and (proves-types-p ctx)
          (or initial
              (and (ffn-symb-p (car clause) 'not)
                   (not (ffn-symb-p (car (last clause)) 'not))))
          ; Preprocessing would try every earlier signature too.
          '(:computed-hint-replacement t
            :clause-processor (conclusion-first clause)
            :do-not '(preprocess)))
     (and initial (closing-hint clause start world)))))

(logic)

(defmacro saved-setting (key)
  `(cdr (assoc ,key (table-alist 'outside-model world))))

(defmacro begin-model ()
  `(progn
     (table outside-model nil
            (list (cons :theory (current-theory :here))
                  (cons :admission-theory (admission-theory world))
                  (cons :hints (table-alist 'default-hints-table world))
                  (cons :warnings (table-alist 'inhibit-warnings-table world))
                  (cons :defaults (table-alist 'acl2-defaults-table world)))
            :clear)
     (table default-hints-table t
            (list (list 'admission-hint 'id 'clause 'ctx
                        (kwote (next-absolute-event-number world)) 'world)))
     (set-inhibit-warnings! "Subsume" "Non-rec" "Theory" "Free" "Double-rewrite"
                            "Disable")
     (set-ignore-ok t)
     (set-irrelevant-formals-ok t)
     (set-tau-auto-mode nil)
     (in-theory (saved-setting :admission-theory))))

(defmacro end-model ()
  `(progn
     ; A later model may repeat some of these functions.
     (table admission-rules
            (set-difference-theories (current-theory :here)
                                     (saved-setting :admission-theory))
            t)
     (in-theory (union-theories
                 (saved-setting :theory)
                 (set-difference-theories (current-theory :here)
                                          (saved-setting :admission-theory))))
     (table default-hints-table nil (saved-setting :hints) :clear)
     (table inhibit-warnings-table nil (saved-setting :warnings) :clear)
     (make-event
      (let* ((world (w state))
             (defaults (saved-setting :defaults)))
        `(progn
           (set-ignore-ok ,(cdr (assoc :ignore-ok defaults)))
           (set-irrelevant-formals-ok
            ,(cdr (assoc :irrelevant-formals-ok defaults)))
           (set-tau-auto-mode ,(cdr (or (assoc :tau-auto-modep defaults)
                                        '(t . t)))))))))

(defun signature-guards (types formals)
  (declare (xargs :guard (and (true-listp types) (true-listp formals))))
  (if (endp types)
      nil
    (cons (list (car types) (car formals))
          (signature-guards (cdr types) (cdr formals)))))

; Declares a function that has no model.  All that is known of it is that it
; gives a state.
(defmacro def-unmodelled (name formals types)
  (let ((guard `(and ,@(signature-guards types formals))))
    `(encapsulate (((,name ,@(make-list (len formals) :initial-element '*)) => *
                    :formals ,formals :guard ,guard))
       (local (defun ,name ,formals
                (declare (xargs :guard ,guard) (ignorable ,@formals))
                (st 0 0 0 nil)))
       (defthm ,(join-names "STP-OF-" name)
         (stp (,name ,@formals))
         :hints (("Goal" :in-theory '(,name (:rewrite stp-of-st))))))))

; These halts are the model's own, and the real program goes on.  Each only
; takes control out to a driver, which gives up.
(defun gave-up-p (st)
  (declare (xargs :guard (stp st)))
  (or (eq (halt-reason st) :unwind)
      (eq (halt-reason st) :format)
      (eq (halt-reason st) :stream)))

; The state after a call of NAME on ARGS and ST, where the model cannot follow
; that call.  All that is known of it is that it is a state.
(encapsulate (((give-up * * * *) => * :formals (reason name args st)))
  (local (defun give-up (reason name args st)
           (declare (ignore reason name args st) (xargs :guard t))
           (st 0 0 0 nil)))
  (defthm stp-of-give-up
    (stp (give-up reason name args st))))

(admit-with stp-of-give-up)
