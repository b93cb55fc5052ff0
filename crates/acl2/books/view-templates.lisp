; Templates for the events about a group of views that call each other.
;
; Each view is an alist from placeholders to their values.
;   <name>          that value, or the start of a longer name as in <view>-depth
;   <@name>         the elements of that value
;   (:each form...) the forms, once for each view of the group

(in-package "ACL2")

(include-book "operators")

; With MV-NTH closed too, so that a call's values keep one form.  Nothing is
; forced, since a view's terms are not known to be numbers.
(deftheory closed-theory
  (set-difference-theories (theory 'minimal-theory) '(mv-nth (:e force))))

(program)

(defun fill-symbol (symbol view)
  (let* ((name (symbol-name symbol))
         (end (position #\> name))
         (entry (and end (assoc-eq (intern (subseq name 0 (+ 1 end)) "ACL2") view))))
    (cond ((not entry) symbol)
          ((equal (+ 1 end) (length name)) (cdr entry))
          (t (join-names (cdr entry) (subseq name (+ 1 end) nil))))))

(mutual-recursion
 (defun fill-forms (forms view group)
   (let ((form (car forms)))
     (and forms
          (append
           (cond ((and (consp form) (eq (car form) :each))
                  (fill-each (cdr form) group group))
                 ((consp form) (list (fill-forms form view group)))
                 ((not (symbolp form)) (list form))
                 ((eql (search "<@" (symbol-name form)) 0) (fill-symbol form view))
                 (t (list (fill-symbol form view))))
           (fill-forms (cdr forms) view group)))))

 (defun fill-each (forms views group)
   (and views
        (append (fill-forms forms (car views) group)
                (fill-each forms (cdr views) group)))))

(defun for-each-view (forms group) (fill-each forms group group))

; What DEFUN-SK binds the quantified VARIABLES to.
(defun witness-bindings (variables position witness)
  (cond ((endp variables) nil)
        ((and (eql position 0) (endp (cdr variables))) `((,(car variables) ,witness)))
        (t (cons `(,(car variables) (mv-nth ,position ,witness))
                 (witness-bindings (cdr variables) (+ 1 position) witness)))))

(logic)
