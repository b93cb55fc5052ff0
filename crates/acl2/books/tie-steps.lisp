; A tie's script runs a model and its view side by side.  Each step states one
; fact from earlier ones.  Every function here is closed while a script is
; checked, so ACL2 only looks facts up and evaluates constants.

(in-package "ACL2")

(include-book "view-basics")
(include-book "state-rules")

; The rules that scripts are checked with.
(defmacro tie-with (&rest rules) `(table tie-rules ',rules t))

; The definitions that are opened to compare a script with its model and view.
(defmacro tie-opens (&rest rules) `(table tie-definitions ',rules t))

; ACL2 keeps its body as written, and assumes nothing of a call.  Otherwise one
; that is always true would vanish from a script.
(defmacro def-tie-term (name formals body)
  `(progn
     (defund-nx ,name ,formals (declare (xargs :normalize nil)) ,body)
     (in-theory (disable (:t ,name)))))

; A step is always true.  Where the facts GIVEN are known it is rewritten to
; FACT, which the rest of the script then assumes.
(defmacro def-own-step (name formals given fact &rest options)
  `(progn
     (def-tie-term ,name ,formals t)
     (defthmd ,(join-names name "-GIVES")
       (implies (and ,@given) (iff (,name ,@formals) ,fact))
       ,@options)))

; A step that every script may take.
(defmacro def-tie-step (name &rest rest)
  `(progn (def-own-step ,name ,@rest)
          (tie-with ,(join-names name "-GIVES"))
          (tie-opens ,name)))

(defund tie-same (x y) (equal x y))
(defund tie-differ (x y) (not (equal x y)))
(defund tie-less (x y) (< x y))
(defund tie-at-most (x y) (<= x y))
(defund tie-integer (x) (integerp x))

(tie-opens tie-same tie-differ tie-less tie-at-most tie-integer)

; A type is a width, and the least and greatest value that the view may have.
(defmacro tie-width (type) `(first ,type))
(defmacro tie-low (type) `(second ,type))
(defmacro tie-high (type) `(third ,type))

(defund tie-signed (w) (list w (- (expt 2 (- w 1))) (- (expt 2 (- w 1)) 1)))
(defund tie-unsigned (w) (list w 0 (- (expt 2 w) 1)))

(defund tie-type-p (type)
  (and (posp (tie-width type))
       (integerp (tie-low type))
       (integerp (tie-high type))))

; TYPE is of width W, and has all of LOW to HIGH.
(defund tie-spans (type w low high)
  (and (tie-type-p type)
       (equal (tie-width type) w)
       (<= (tie-low type) low)
       (<= high (tie-high type))))

(defund tie-subtype (a b) (tie-spans b (tie-width a) (tie-low a) (tie-high a)))

; The model's M is the bits of the view's X, which is of this TYPE.
(defund tie-rep (type m x)
  (and (tie-type-p type)
       (integerp x)
       (<= (tie-low type) x)
       (<= x (tie-high type))
       (equal m (bits x (+ -1 (tie-width type)) 0))))

; The same, unless X is nil because its variable was never set.
(defund tie-maybe (type m x) (or (not x) (tie-rep type m x)))

; The model's pointer M is the address A, modulo 2^64.
(defund tie-aims (m a) (and (integerp a) (equal m (bits a 63 0))))

(defund tie-item (p stride i) (+ p (* stride i)))

; A script binds each integer to its type, its model and its view.
(defund tie-value (type m x) (list type m x))
(defund tie-type (value) (first value))
(defund tie-model (value) (second value))
(defund tie-view (value) (third value))

(defthm parts-of-tie-value
  (and (equal (tie-type (tie-value type m x)) type)
       (equal (tie-model (tie-value type m x)) m)
       (equal (tie-view (tie-value type m x)) x))
  :hints (("Goal" :in-theory (enable tie-value tie-type tie-model tie-view))))

(defund tie-sound (value)
  (tie-rep (tie-type value) (tie-model value) (tie-view value)))

; The step after each binding.
(def-tie-term tie-check (value) t)

(tie-with (:e tie-signed) (:e tie-unsigned) (:e tie-subtype) (:e tie-spans))
(tie-opens tie-check parts-of-tie-value (:e tie-signed) (:e tie-unsigned))

(defun tie-operand-parts (operands suffix part)
  (declare (xargs :mode :program))
  (and operands
       (cons (list (join-names (car operands) suffix) (list part (car operands)))
             (tie-operand-parts (cdr operands) suffix part))))

; Defines an operation on values, and its step.  Its formals are the TYPE of its
; result, the CONSTANTS, the OPERANDS, which are values, and any OTHERS.  For an
; operand A, the MODEL may mention A-M, the VIEW and the facts GIVEN may mention
; A-X, and FITS, which is evaluated, may mention A-TYPE.  W is TYPE's width.
(defmacro def-tie-operation (name operands &key constants others model view
                                  (fits 't) given hints)
  (let* ((call `(,name type ,@constants ,@operands ,@others))
         (types (tie-operand-parts operands "-TYPE" 'tie-type))
         (views (tie-operand-parts operands "-X" 'tie-view))
         (parts `((w (tie-width type))
                  ,@(tie-operand-parts operands "-M" 'tie-model) ,@views))
         (fits-name (join-names name "-FITS"))
         (fits-formals `(type ,@constants ,@(strip-cars types)))
         (type-rule (join-names "TYPE-OF-" name))
         (sound (join-names name "-IS-SOUND"))
         (step (join-names name "-GIVES"))
         (hyps `(and ,@(pairlis-x1 'tie-sound (pairlis$ operands nil))
                     (,fits-name type ,@constants ,@(strip-cadrs types))
                     ,@(sublis (pairlis$ (strip-cars views) (strip-cadrs views))
                               given))))
    `(encapsulate ()
       (defund ,name ,(cdr call)
         (declare (ignorable ,@(cdr call)) (xargs :normalize nil))
         (let ,parts
           (declare (ignorable ,@(strip-cars parts)))
           (tie-value type ,model ,view)))
       (defund ,fits-name ,fits-formals
         (declare (ignorable ,@fits-formals))
         (let ((w (tie-width type)))
           (declare (ignorable w))
           (and (tie-type-p type) ,fits)))
       (defthmd ,type-rule (equal (tie-type ,call) type)
         :hints (("Goal" :in-theory '(,name parts-of-tie-value))))
       (local (defthm ,sound (implies ,hyps (tie-sound ,call))
                :rule-classes nil
                :hints (("Goal" :expand (,call (:free ,fits-formals
                                                      (,fits-name ,@fits-formals))
                                               (:free (v) (tie-sound v)))
                                ,@(cdr (assoc-equal "Goal" hints)))
                        ,@(remove-equal (assoc-equal "Goal" hints) hints))))
       (defthmd ,step
         (implies ,hyps (iff (tie-check ,call) (tie-sound ,call)))
         :hints (("Goal" :use ,sound :in-theory '(tie-check))))
       (tie-with ,type-rule ,step (:e ,fits-name))
       (tie-opens ,name))))
