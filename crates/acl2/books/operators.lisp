; LLVM's integer operations.  Each is total, and its result has its width
; whatever the operands are.

(in-package "ACL2")

(include-book "coi/util/mv-nth" :dir :system)
(include-book "bits")
(local (include-book "arithmetic/top" :dir :system))
(local (include-book "centaur/bitops/ihsext-basics" :dir :system))

; The symbol that PARTS spell.
(defmacro join-names (&rest parts)
  `(packn-pos (list ,@parts) 'bits))

; Each book lists here the rules that models are admitted with.
(defmacro admit-with (&rest rules)
  `(table admission-rules ',rules t))

(defun operand-guards (formals)
  (declare (xargs :guard (symbol-listp formals)))
  (if (endp formals)
      nil
    (cons (list (case (car formals)
                  ((w from to) 'posp)
                  (st 'stp)
                  (predicate 'symbolp)
                  (otherwise 'natp))
                (car formals))
          (operand-guards (cdr formals)))))

; Defines a closed operator whose value is BODY cut to WIDTH bits, with its
; type and width rules.  A formal's name gives its guard.
(defmacro def-operator (name formals width body)
  (let ((call (cons name formals))
        (type-rule (join-names "NATP-OF-" name))
        (width-rule (join-names "BVECP-OF-" name)))
    `(progn
       (defund ,name ,formals
         (declare (xargs :guard (and ,@(operand-guards formals))))
         ,(if (eql width 1)
              `(if ,body 1 0)
            `(bits ,body (1- ,width) 0)))
       (defthm ,type-rule
         (,(if (eql width 1) 'bitp 'natp) ,call)
         :rule-classes :type-prescription)
       (defthm ,width-rule
         (implies (and (natp k) (<= ,width k) (integerp ,width))
                  (bvecp ,call k))
         :hints (("Goal" :in-theory ,(if (eql width 1)
                                         `(enable ,name bvecp)
                                       `(enable ,name)))))
       (admit-with (:t ,type-rule) ,width-rule (:e ,name)))))

(local (in-theory (disable truncate rem mod floor)))

(local (defthm integerp-of-remainders
         (implies (and (integerp a) (integerp b))
                  (and (integerp (rem a b)) (integerp (mod a b))))
         :hints (("Goal" :in-theory (enable rem mod)))
         :rule-classes
         ((:type-prescription
           :corollary (implies (and (integerp a) (integerp b))
                               (integerp (rem a b))))
          (:type-prescription
           :corollary (implies (and (integerp a) (integerp b))
                               (integerp (mod a b)))))))

(def-operator udiv (a b w) w (if (eql b 0) 0 (truncate a b)))
(def-operator urem (a b w) w (if (eql b 0) 0 (rem a b)))

(def-operator sdiv (a b w) w
  (let ((b (to-signed b w)))
    (if (eql b 0) 0 (truncate (to-signed a w) b))))

(def-operator srem (a b w) w
  (let ((b (to-signed b w)))
    (if (eql b 0) 0 (rem (to-signed a w) b))))

(def-operator shl (a b w) w (if (< b w) (ash a b) 0))
(def-operator lshr (a b w) w (if (< b w) (ash a (- b)) 0))
(def-operator ashr (a b w) w (if (< b w) (ash (to-signed a w) (- b)) 0))

(def-operator fshl (a b c w) w
  (let ((shift (mod c w)))
    (logior (ash a shift) (ash b (- shift w)))))

(def-operator fshr (a b c w) w
  (let ((shift (mod c w)))
    (logior (ash a (- w shift)) (ash b (- shift)))))

(def-operator icmp= (a b) 1 (= a b))
(def-operator icmp/= (a b) 1 (not (= a b)))
(def-operator icmp< (a b) 1 (< a b))
(def-operator icmp<= (a b) 1 (<= a b))
(def-operator icmp> (a b) 1 (> a b))
(def-operator icmp>= (a b) 1 (>= a b))
(def-operator icmp-s< (a b w) 1 (< (to-signed a w) (to-signed b w)))
(def-operator icmp-s<= (a b w) 1 (<= (to-signed a w) (to-signed b w)))
(def-operator icmp-s> (a b w) 1 (> (to-signed a w) (to-signed b w)))
(def-operator icmp-s>= (a b w) 1 (>= (to-signed a w) (to-signed b w)))

(def-operator umin (a b w) w (min a b))
(def-operator umax (a b w) w (max a b))
(def-operator smin (a b w) w (min (to-signed a w) (to-signed b w)))
(def-operator smax (a b w) w (max (to-signed a w) (to-signed b w)))

(def-operator zext (a from to) to (bits a (1- from) 0))
(def-operator sext (a from to) to (to-signed a from))

(def-operator ctpop (a w) w (logcount a))
(def-operator ctlz (a w) w (- w (integer-length a)))

(def-operator cttz (a w) w
  (if (eql a 0) w (1- (integer-length (logand a (- a))))))

; Shifts COUNT fields of SIZE bits out of X and into RESULT.
(defund reverse-fields (count size x result)
  (declare (xargs :guard (and (natp count) (natp size)
                              (integerp x) (integerp result))))
  (if (zp count)
      (ifix result)
    (reverse-fields (1- count) size (ash x (- size))
                    (logapp size x result))))

(def-operator bswap (a w) w (reverse-fields (ash w -3) 8 a 0))
(def-operator bitreverse (a w) w (reverse-fields w 1 a 0))

(defund select (c a b)
  (declare (xargs :guard (and (natp c) (natp a) (natp b))))
  (mbe :logic (nfix (if (equal c 1) a b))
       :exec (if (eql c 1) a b)))

(defthm bvecp-of-select
  (implies (and (bvecp a k) (bvecp b k))
           (bvecp (select c a b) k))
  :hints (("Goal" :in-theory (enable select))))

(admit-with natp-of-bits natp-of-pack-lanes natp-of-bitwise-operations
            (:t setbits) (:t select)
            bvecp-of-bits bvecp-of-setbits bvecp-of-pack-lanes bvecp-of-select
            bvecp-of-logand bvecp-of-logior bvecp-of-logxor
            (:e bvecp) (:e bits) (:e setbits) (:e pack-lanes) (:e select)
            (:e binary-logand) (:e binary-logior) (:e binary-logxor))

; Lets the signature of a block that branches be proved in one goal.  A goal
; for each result and branch would try every earlier signature on each
; hypothesis, which is slow in a large model.
(defmacro def-branch-rule (name &rest leading-formals)
  (let ((rule (join-names name "-OF-BRANCHES"))
        (call (cons name leading-formals)))
    `(progn
       (defthmd ,rule
         (equal (,@call (if test then else))
                (if test (,@call then) (,@call else)))
         :hints (("Goal" :in-theory nil)))
       (admit-with ,rule))))

(def-branch-rule val n)
(def-branch-rule natp)
(def-branch-rule true-listp)

; Defines NAME, the closed recognizer of values of this width.
(defmacro def-int-type (name width)
  (let ((recognizer (join-names "NATP-WHEN-" name))
        (from-bvecp (join-names name "-WHEN-BVECP"))
        (to-bvecp (join-names "BVECP-WHEN-" name))
        (forward (join-names name "-FORWARD")))
    `(encapsulate ()
       (defun ,name (x)
         (declare (xargs :guard t))
         (bvecp x ,width))
       (defthm ,recognizer
         (implies (,name x) (natp x))
         :rule-classes :compound-recognizer
         :hints (("Goal" :in-theory '(,name natp-when-bvecp))))
       (defthm ,from-bvecp
         (implies (bvecp x ,width) (,name x))
         :hints (("Goal" :in-theory '(,name))))
       (defthm ,to-bvecp
         (implies (,name x) (bvecp x ,width))
         ; Unrestricted, it would loop with the rule above.
         :rule-classes
         ((:rewrite :backchain-limit-lst 0)
          (:rewrite :corollary (implies (,name (val n x))
                                        (bvecp (val n x) ,width))
                    :hints (("Goal" :in-theory '(,name)))))
         :hints (("Goal" :in-theory '(,name))))
       (defthm ,forward
         (implies (,name x) (bvecp x ,width))
         :rule-classes :forward-chaining
         :hints (("Goal" :in-theory '(,name))))
       (in-theory (disable ,name))
       (def-branch-rule ,name)
       (admit-with ,recognizer ,from-bvecp ,to-bvecp (:e ,name) (:t ,name)))))

(def-int-type i1_p 1)
(def-int-type i8_p 8)
(def-int-type i16_p 16)
(def-int-type i32_p 32)
(def-int-type i64_p 64)
(def-int-type i128_p 128)

; Registers: the values that are too many to pass one by one.

(defund regs_p (regs)
  (declare (xargs :guard t))
  (true-listp regs))

(local (in-theory (enable regs_p)))

(defund reg (i w regs)
  (declare (xargs :guard (and (natp i) (posp w) (regs_p regs))))
  (bits (ifix (nth i regs)) (1- w) 0))

(defund set-reg (i value regs)
  (declare (xargs :guard (and (natp i) (regs_p regs))))
  (update-nth i value regs))

(defund reg-list (i regs)
  (declare (xargs :guard (and (natp i) (regs_p regs))))
  (true-list-fix (nth i regs)))

(defthm bvecp-of-reg
  (implies (and (natp k) (<= w k) (integerp w))
           (bvecp (reg i w regs) k))
  :hints (("Goal" :in-theory (enable reg))))

(defthm regs_p-of-updates
  (and (equal (regs_p (cons value regs)) (regs_p regs))
       (implies (regs_p regs) (regs_p (set-reg i value regs)))
       (regs_p (reg-list i regs)))
  :hints (("Goal" :in-theory (enable set-reg))))

(def-branch-rule regs_p)

(admit-with (:t reg) (:t regs_p) (:e regs_p) bvecp-of-reg regs_p-of-updates)
