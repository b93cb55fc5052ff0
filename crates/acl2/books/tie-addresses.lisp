; The steps of ties for pointer arithmetic and comparison.

(in-package "ACL2")

(include-book "tie-integers")
(local (include-book "tie-lemmas"))

(local (in-theory (union-theories
                   '(parts-of-tie-value tie-sound tie-rep tie-type-p tie-spans
                     tie-subtype tie-integer tie-aims tie-item tie-products-commute)
                   (theory 'tie-wrap-theory))))

;;; Sums of addresses
;
; A wrap subtracts a multiple of 2^64, so a pointer less its address is a
; polynomial.  The rules below collect its terms, and find that each coefficient
; is a multiple of 2^64.

(defund tie-carry (x) (floor x (expt 2 64)))
(defund tie-multiple (x) (integerp (/ x (expt 2 64))))

; C is always a constant.
(defund tie-term (c x rest) (+ (* c x) rest))

(defthm tie-aims-by-difference
  (implies (and (tie-multiple (tie-term 1 m (tie-term -1 a 0)))
                (unsigned-byte-p 64 m) (acl2-numberp a))
           (tie-aims m a))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable tie-multiple tie-term)
                  :use tie-wrap-by-difference)))

(defthmd tie-term-order-rules
  (and (implies (syntaxp (and (not (equal x y)) (term-order y x)))
                (equal (tie-term c x (tie-term d y rest))
                       (tie-term d y (tie-term c x rest))))
       (equal (tie-term c x (tie-term d x rest)) (tie-term (+ c d) x rest)))
  :hints (("Goal" :in-theory (enable tie-term))))

; These come later so that they are tried first.
(defthmd tie-term-rules
  (and (equal (tie-term c (+ x y) rest) (tie-term c x (tie-term c y rest)))
       (equal (tie-term c (- x) rest) (tie-term (- c) x rest))
       (implies (syntaxp (quotep d))
                (equal (tie-term c (* d x) rest) (tie-term (* c d) x rest)))
       (implies (syntaxp (and (quotep d) (not (equal d ''1))))
                (equal (tie-term c d rest) (tie-term (* c d) 1 rest)))
       (implies (integerp x)
                (equal (tie-term c (bits x 63 0) rest)
                       (tie-term c x (tie-term (* c (- (expt 2 64)))
                                               (tie-carry x) rest)))))
  :hints (("Goal" :in-theory (enable tie-term tie-carry tie-loghead-by-floor))))

(defthmd tie-multiple-rules
  (implies (and (tie-multiple c) (or (equal c 0) (integerp x)) (tie-multiple rest))
           (tie-multiple (tie-term c x rest)))
  :hints (("Goal" :in-theory (enable tie-term tie-multiple)
                  :use (:instance tie-integer-combination
                                  (c (/ c (expt 2 64))) (y (/ rest (expt 2 64)))))))

(defthmd tie-factor-rules
  (and (equal (* x (- y)) (- (* x y)))
       (equal (* (- x) y) (- (* x y)))
       (equal (* (+ x y) z) (+ (* x z) (* y z)))
       (implies (and (syntaxp (not (quotep y))) (integerp x))
                (let ((sum (- x (* (expt 2 64) (tie-carry x)))))
                  (and (equal (* y (bits x 63 0)) (* y sum))
                       (equal (* (bits x 63 0) y) (* y sum))))))
  :hints (("Goal" :in-theory (enable tie-carry tie-loghead-by-floor))))

(defthmd tie-factors-commute (equal (* x (* y z)) (* y (* x z))))

(defthmd tie-pointer-rules
  (and (unsigned-byte-p 64 (bits x 63 0))
       (implies (and (integerp x) (natp n) (< n 64))
                (equal (shl x n 64) (bits (* (expt 2 n) x) 63 0))))
  :hints (("Goal" :in-theory (enable shl tie-left-shift))))

(deftheory tie-address-theory
  (union-theories
   '(tie-aims tie-integer tie-item ifix nfix fix natp natp-of-bits (:t tie-carry)
     tie-term-order-rules tie-term-rules tie-multiple-rules tie-factor-rules
     tie-factors-commute tie-pointer-rules
     commutativity-of-* associativity-of-* distributivity
     (:e tie-multiple) (:e bits) (:e shl) (:e expt) (:e unsigned-byte-p))
   (theory 'minimal-theory)))

; Defines the step NAME: where the facts GIVEN hold, the model's pointer MODEL
; is the ADDRESS.  Each fact is a TIE-AIMS or a TIE-INTEGER.  MODEL is made from
; their pointers and numbers by BITS, NFIX, IFIX, SHL, +, - and *.
(defmacro def-tie-address (name formals given model address)
  `(def-own-step ,name ,formals ,given (tie-aims ,model ,address)
     :hints (("Goal" :use (:instance tie-aims-by-difference (m ,model) (a ,address))
                     :in-theory (cons ',name (theory 'tie-address-theory))
                     :do-not '(eliminate-destructors fertilize generalize)
                     :do-not-induct t))))

(defthmd tie-aims-of-constant
  (implies (and (syntaxp (quotep m)) (unsigned-byte-p 64 m)) (tie-aims m m)))

;;; Pointers into one list

; M is exactly the address of element I, each of STRIDE bytes, of a list at P.
(defund tie-placed (m p stride i)
  (and (posp p) (posp stride) (natp i)
       (equal m (tie-item p stride i))
       (< m (expt 2 63))))

(local (in-theory (enable tie-placed tie-model-order tie-view-order
                          tie-comparisons)))

(def-tie-operation tie-order ()
  :constants (predicate) :others (p stride a-m i b-m j)
  :given ((tie-placed a-m p stride i) (tie-placed b-m p stride j))
  :fits (tie-spans type 1 0 1)
  :model (tie-model-order predicate a-m b-m 64)
  :view (if (tie-view-order predicate i j) 1 0)
  :hints (("Goal"
           :in-theory (enable tie-order)
           :use ((:instance tie-product-grows (c stride) (x (+ 1 i)) (y j))
                 (:instance tie-product-grows (c stride) (x (+ 1 j)) (y i))))))

; A pointer into an object is not null.
(def-tie-operation tie-null-test ()
  :constants (predicate) :others (p stride m i)
  :given ((tie-placed m p stride i))
  :fits (case predicate
          (:eq (tie-spans type 1 0 0))
          (:ne (tie-spans type 1 1 1)))
  :model (tie-model-order predicate m 0 64)
  :view (if (equal predicate :ne) 1 0)
  :hints (("Goal" :in-theory (enable tie-null-test))))

(local (defthm tie-distance-in-range
         (let ((bytes (- (* stride i) (* stride j)))
               (shift (+ -1 (integer-length stride))))
           (implies (and (natp i) (natp j) (posp stride) (< stride (expt 2 63)))
                    (and (<= i (* stride i)) (<= j (* stride j))
                         (equal (truncate bytes stride) (- i j))
                         (< shift 64)
                         (implies (equal stride (expt 2 shift))
                                  (equal (ash bytes (- shift)) (- i j))))))
         :rule-classes nil
         :hints (("Goal"
                  :use ((:instance tie-product-grows (c i) (x 1) (y stride))
                        (:instance tie-product-grows (c j) (x 1) (y stride))
                        (:instance tie-exact-quotient (d stride) (n (- i j)))
                        (:instance tie-count-ranges (w 63) (x stride))
                        (:instance tie-right-shift
                                   (x (* stride (- i j)))
                                   (n (+ -1 (integer-length stride)))))
                  :cases ((equal (integer-length stride) 0))))))

; The bytes between two pointers, or with the OPERATOR that divides them by the
; stride, the elements.  If FROM-START, the second is at element 0.
(def-tie-operation tie-distance ()
  :constants (operator stride from-start) :others (p a-m i b-m j)
  :given ((tie-placed a-m p stride i) (tie-placed b-m p stride j)
          (or (not from-start) (equal j 0)))
  :fits (let ((most (+ -1 (expt 2 63))))
          (and (tie-spans type 64 (if from-start 0 (- most)) most)
               (posp stride) (< stride most)
               (or (not (equal operator :ashr))
                   (equal stride (expt 2 (+ -1 (integer-length stride)))))))
  :model (let ((bytes (bits (- a-m b-m) 63 0)))
           (case operator
             (:sdiv (sdiv bytes stride 64))
             (:ashr (ashr bytes (+ -1 (integer-length stride)) 64))
             (otherwise bytes)))
  :view (let ((elements (if from-start i (- i j))))
          (if (or (equal stride 1) (equal operator :sdiv) (equal operator :ashr))
              elements
            (* stride elements)))
  :hints (("Goal" :use tie-distance-in-range
                  :in-theory (enable tie-distance sdiv ashr))))

(tie-opens (:e integer-length))

(defund tie-chosen (c i j) (if (equal (tie-view c) 1) i j))
(tie-opens tie-chosen)

; A choice between two elements of one list.
(def-tie-step tie-choose (c p stride a-m i b-m j)
  ((tie-sound c) (tie-subtype (tie-type c) '(1 0 1))
   (tie-aims a-m (tie-item p stride i)) (tie-integer i)
   (tie-aims b-m (tie-item p stride j)) (tie-integer j))
  (and (tie-aims (select (tie-model c) a-m b-m)
                 (tie-item p stride (tie-chosen c i j)))
       (tie-integer (tie-chosen c i j)))
  :hints (("Goal" :in-theory (enable tie-chosen select (:t tie-choose)))))

(tie-with tie-aims-of-constant (:e unsigned-byte-p))
