; The library for proofs about views.  It disables NTH, UPDATE-NTH, TAKE, NTHCDR,
; the slices and the operators that divide, and gives rules in their place.
; INDEX-P, READABLE-P, POSITION-P and SLICE-P stay enabled, and open into
; inequalities.
;
; Its names are not those of the community books, so that it can be included beside
; them.  It brings in no arithmetic library.

(in-package "ACL2")

(include-book "runtime")
(include-book "view-memory")
(local (include-book "arithmetic/top-with-meta" :dir :system))

(local (defun both-count-down (i j a)
         (if (zp i) (list j a) (both-count-down (+ -1 i) (+ -1 j) (cdr a)))))

; The books behind DEF::UNG disable APPEND, and turn MV-NTH, MEMBER and others into
; functions of their own, after which no lemma in the usual terms would match.  This
; undoes that.  Packages are named in strings so that it needs no portcullis.
(defun rules-of-packages (packages runes)
  (declare (xargs :mode :program))
  (cond ((endp runes) nil)
        ((and (member-eq (caar runes) '(:rewrite :linear :forward-chaining :meta))
              (member-equal (symbol-package-name (cadar runes)) packages))
         (cons (car runes) (rules-of-packages packages (cdr runes))))
        (t (rules-of-packages packages (cdr runes)))))

(in-theory (set-difference-theories
            (union-theories (theory 'ground-zero) (current-theory :here))
            (list* 'mv-nth 'mv-nth-to-val
                   (rules-of-packages '("LIST" "BAG" "SYN") (current-theory :here)))))

;;; Elements

(defthm len-is-zero-when-atom
  (equal (equal (len a) 0) (atom a)))

(defthm update-nth-keeps-len
  (implies (index-p i a) (equal (len (update-nth i x a)) (len a))))

(defthm update-nth-overwrites
  (equal (update-nth i x (update-nth i y a)) (update-nth i x a)))

(defthm update-nths-commute
  (implies (not (equal (nfix i) (nfix j)))
           (equal (update-nth i x (update-nth j y a))
                  (update-nth j y (update-nth i x a))))
  :rule-classes ((:rewrite :loop-stopper ((i j update-nth)))))

(defthm update-nth-with-own-element
  (implies (index-p i a) (equal (update-nth i (nth i a) a) a)))

(defthm constant-index-passes-cons
  (implies (and (syntaxp (quotep i)) (posp i))
           (and (equal (nth i (cons x a)) (nth (+ -1 i) a))
                (equal (nthcdr i (cons x a)) (nthcdr (+ -1 i) a))
                (equal (take i (cons x a)) (cons x (take (+ -1 i) a)))
                (equal (update-nth i y (cons x a))
                       (cons x (update-nth (+ -1 i) y a))))))

(defthm index-zero-meets-cons
  (and (equal (nth 0 (cons x a)) x)
       (equal (update-nth 0 y (cons x a)) (cons y a))))

;;; Two lists, end to end

(defthm append-adds-lens
  (equal (len (append a b)) (+ (len a) (len b))))

(defthm append-nests-to-the-right
  (equal (append (append a b) c) (append a (append b c))))

(defthm append-of-nothing
  (implies (true-listp a) (equal (append a nil) a)))

(defthm nth-across-append
  (implies (natp i)
           (equal (nth i (append a b))
                  (if (< i (len a)) (nth i a) (nth (- i (len a)) b)))))

(defthm update-nth-across-append
  (implies (and (integerp i) (<= (len a) i))
           (equal (update-nth i x (append a b))
                  (append a (update-nth (- i (len a)) x b))))
  :hints (("Goal" :induct (nth i a)
                  :expand (:free (y a) (update-nth i x (cons y a))))))

(defthm take-across-append
  (implies (and (integerp n) (<= (len a) n))
           (equal (take n (append a b)) (append a (take (- n (len a)) b))))
  :hints (("Goal" :induct (nth n a) :expand (:free (x a) (take n (cons x a))))))

(defthm nthcdr-across-append
  (implies (and (integerp n) (<= (len a) n))
           (equal (nthcdr n (append a b)) (nthcdr (- n (len a)) b)))
  :hints (("Goal" :induct (nth n a) :expand (:free (x a) (nthcdr n (cons x a))))))

;;; What a loop has yet to visit.  A function that recurs on the CDR opens on
;;; (NTHCDR I A) into (NTH I A) and (NTHCDR (+ 1 I) A), as the loop does.

(defthm nthcdr-at-start
  (implies (zp i) (equal (nthcdr i a) a)))

(defthm nthcdr-at-end
  (implies (and (true-listp a) (integerp i) (<= (len a) i))
           (equal (nthcdr i a) nil)))

(defthm parts-of-nthcdr
  (implies (natp i)
           (and (iff (consp (nthcdr i a)) (< i (len a)))
                (equal (car (nthcdr i a)) (nth i a))
                (equal (cdr (nthcdr i a)) (nthcdr (+ 1 i) a)))))

(defthm nthcdr-shortens
  (equal (len (nthcdr i a)) (nfix (- (len a) (nfix i)))))

(defthm nth-within-nthcdr
  (implies (and (natp i) (natp j)) (equal (nth j (nthcdr i a)) (nth (+ i j) a))))

(defthm nthcdr-within-nthcdr
  (implies (and (natp i) (natp j))
           (equal (nthcdr j (nthcdr i a)) (nthcdr (+ i j) a))))

(defthm nthcdr-past-update
  (implies (and (natp i) (integerp j) (<= i j))
           (equal (nthcdr j (update-nth i x a))
                  (if (equal i j) (cons x (nthcdr (+ 1 j) a)) (nthcdr j a))))
  :hints (("Goal" :induct (list (update-nth i x a) (nthcdr j a)))))

;;; What a loop has visited

(defthm take-at-start
  (implies (zp n) (equal (take n a) nil)))

(defthm take-at-end
  (implies (and (true-listp a) (equal n (len a))) (equal (take n a) a)))

(defthm take-has-len
  (equal (len (take n a)) (nfix n)))

(defthm nth-within-take
  (implies (and (natp i) (integerp n) (< i n))
           (equal (nth i (take n a)) (nth i a)))
  :hints (("Goal" :induct (both-count-down i n a) :expand (take n a))))

(defthm take-before-update
  (implies (and (natp i) (<= n i))
           (equal (take n (update-nth i x a)) (take n a)))
  :hints (("Goal" :induct (both-count-down n i a))))

(defthmd take-one-more
  (implies (and (syntaxp (not (quotep i))) (natp i))
           (equal (take (+ 1 i) a) (append (take i a) (list (nth i a)))))
  :hints (("Goal" :induct (take i a))))

(defthmd update-nth-as-append
  (implies (natp i)
           (equal (update-nth i x a)
                  (append (take i a) (cons x (nthcdr (+ 1 i) a))))))

(in-theory (disable nth update-nth take nthcdr))

;;; Slices

(defthm parts-of-slice-of
  (implies (and (natp i) (natp n))
           (and (equal (consp (slice-of i n a)) (< 0 n))
                (equal (len (slice-of i n a)) n)
                (implies (< 0 n)
                         (and (equal (car (slice-of i n a)) (nth i a))
                              (equal (cdr (slice-of i n a))
                                     (slice-of (+ 1 i) (+ -1 n) a))))))
  :hints (("Goal" :expand (take n (nthcdr i a)))))

(defthm slice-of-from-start
  (equal (slice-of 0 n a) (take n a)))

(defthm nth-within-slice-of
  (implies (and (natp i) (natp j) (integerp n) (< j n))
           (equal (nth j (slice-of i n a)) (nth (+ i j) a))))

(defthm update-slice-keeps-len
  (implies (slice-p i (len b) a) (equal (len (update-slice i b a)) (len a))))

(defthm nth-across-update-slice
  (implies (and (natp i) (natp j))
           (equal (nth j (update-slice i b a))
                  (if (and (<= i j) (< j (+ i (len b))))
                      (nth (- j i) b)
                    (nth j a)))))

(defthm update-slice-of-everything
  (implies (and (true-listp a) (true-listp b) (equal (len a) (len b)))
           (equal (update-slice 0 b a) b)))

;;; Lists in which every element is set

(defun signed-list-p (w a)
  (declare (xargs :guard t))
  (if (atom a)
      (not a)
    (and (signed-byte-p w (car a)) (signed-list-p w (cdr a)))))

(defun unsigned-list-p (w a)
  (declare (xargs :guard t))
  (if (atom a)
      (not a)
    (and (unsigned-byte-p w (car a)) (unsigned-list-p w (cdr a)))))

(defthm signed-list-has-integers
  (implies (signed-list-p w a) (integer-listp a))
  :rule-classes (:forward-chaining (:rewrite :match-free :all)))

(defthm unsigned-list-has-integers
  (implies (unsigned-list-p w a) (integer-listp a))
  :rule-classes (:forward-chaining (:rewrite :match-free :all)))

; The rule NAME says that the operations on lists keep the predicate LIST-P, whose
; elements X meet ELEMENT-P.
(defun lists-keep (name list-p element-p)
  `(encapsulate ()
     (local (in-theory (e/d (nth update-nth take nthcdr)
                            (signed-byte-p unsigned-byte-p parts-of-nthcdr))))
     (local (defthm by-update-nth
              (implies (and (,@list-p a) (index-p i a) ,element-p)
                       (,@list-p (update-nth i x a)))))
     (local (defthm by-append
              (implies (and (,@list-p a) (,@list-p b)) (,@list-p (append a b)))))
     (local (defthm by-take
              (implies (and (,@list-p a) (<= n (len a))) (,@list-p (take n a)))))
     (local (defthm by-nthcdr
              (implies (,@list-p a) (,@list-p (nthcdr i a)))))
     (defthm ,name
       (implies (,@list-p a)
                (and (implies (and (index-p i a) ,element-p)
                              (,@list-p (update-nth i x a)))
                     (implies (,@list-p b) (,@list-p (append a b)))
                     (implies (<= n (len a)) (,@list-p (take n a)))
                     (,@list-p (nthcdr i a))
                     (implies (slice-p i n a) (,@list-p (slice-of i n a)))
                     (implies (and (,@list-p b) (position-p i a))
                              (,@list-p (update-slice i b a)))))
       :hints (("Goal" :in-theory (disable update-nth take nthcdr))))))

(make-event (lists-keep 'integer-list-is-kept '(integer-listp) '(integerp x)))
(make-event
 (lists-keep 'signed-list-is-kept '(signed-list-p w) '(signed-byte-p w x)))
(make-event
 (lists-keep 'unsigned-list-is-kept '(unsigned-list-p w) '(unsigned-byte-p w x)))

(defthm element-of-integer-list
  (implies (and (integer-listp a) (natp i) (< i (len a)))
           (and (integerp (nth i a)) (rationalp (nth i a)) (acl2-numberp (nth i a))))
  :rule-classes
  (:rewrite
   (:type-prescription
    :corollary (implies (and (integer-listp a) (natp i) (< i (len a)))
                        (integerp (nth i a)))))
  :hints (("Goal" :in-theory (enable nth))))

(defthm element-of-signed-list
  (implies (and (signed-list-p w a) (index-p i a)) (signed-byte-p w (nth i a)))
  :rule-classes
  (:rewrite
   (:linear :corollary (implies (and (signed-list-p w a) (index-p i a))
                                (and (<= (- (expt 2 (+ -1 w))) (nth i a))
                                     (< (nth i a) (expt 2 (+ -1 w)))))
            :trigger-terms ((nth i a))))
  :hints (("Goal" :in-theory (e/d (nth) (signed-byte-p)))))

(defthm element-of-unsigned-list
  (implies (and (unsigned-list-p w a) (index-p i a)) (unsigned-byte-p w (nth i a)))
  :rule-classes
  (:rewrite
   (:linear :corollary (implies (and (unsigned-list-p w a) (index-p i a))
                                (and (<= 0 (nth i a)) (< (nth i a) (expt 2 w))))
            :trigger-terms ((nth i a))))
  :hints (("Goal" :in-theory (e/d (nth) (unsigned-byte-p)))))

(in-theory (disable slice-of update-slice))

;;; Such lists in memory

(encapsulate ()
  (local (in-theory (disable signed-byte-p unsigned-byte-p)))

  (local (defun elements-from (shape p n)
           (if (zp n) p (elements-from shape (+ p (shape-size shape)) (+ -1 n)))))

  (local (defthm what-is-read-is-in-range
           (implies (shape-p shape)
                    (and (implies (equal shape (list :signed w))
                                  (signed-list-p w (rd-list shape p n mem)))
                         (implies (equal shape (list :unsigned w))
                                  (unsigned-list-p w (rd-list shape p n mem)))))
           :hints (("Goal" :induct (elements-from shape p n))
                   (and stable-under-simplificationp
                        '(:expand ((:free (shape) (rd-list shape p n mem)))
                          :use ((:instance range-of-rd-value (shape (list :signed w)))
                                (:instance range-of-rd-value
                                           (shape (list :unsigned w)))))))))

  (defthm array-at-is-in-range
    (and (implies (and (equal shape (list :signed w)) (shape-p shape))
                  (signed-list-p w (array-at shape p n st)))
         (implies (and (equal shape (list :unsigned w)) (shape-p shape))
                  (unsigned-list-p w (array-at shape p n st))))
    :hints (("Goal" :in-theory (enable array-at))))

  (defthm stored-integers-are-in-range
    (implies (and (array-at-p shape p a st) (integer-listp a))
             (and (implies (equal shape (list :signed w)) (signed-list-p w a))
                  (implies (equal shape (list :unsigned w)) (unsigned-list-p w a))))
    :hints (("Goal" :use ((:instance array-at-when-array-at-p (n (len a)))
                          (:instance array-at-is-in-range (n (len a))))
                    :in-theory (e/d (array-at-p integer-shape-p)
                                    (array-at-when-array-at-p
                                     array-at-is-in-range))))))

;;; Wraps

(encapsulate ()
  (local (include-book "centaur/bitops/ihsext-basics" :dir :system))

  (defthm loghead-changes-nothing
    (implies (unsigned-byte-p w x) (equal (loghead w x) x)))

  (defthm logext-changes-nothing
    (implies (signed-byte-p w x) (equal (logext w x) x)))

  (defthm wraps-are-in-range
    (and (implies (natp w) (unsigned-byte-p w (loghead w x)))
         (implies (posp w) (signed-byte-p w (logext w x)))))

  (defthm loghead-is-natural
    (natp (loghead w x))
    :rule-classes :type-prescription)

  (defthm wraps-are-bounded
    (implies (posp w)
             (and (< (loghead w x) (expt 2 w))
                  (<= (- (expt 2 (+ -1 w))) (logext w x))
                  (< (logext w x) (expt 2 (+ -1 w)))))
    :rule-classes ((:linear :trigger-terms ((loghead w x) (logext w x))))
    :hints (("Goal" :use wraps-are-in-range
                    :in-theory '(posp natp unsigned-byte-p signed-byte-p
                                      integer-range-p))))

  ; A tie gives a signed result as its bits.
  (defthm to-signed-recovers-result
    (and (implies (and (equal i (+ -1 w)) (signed-byte-p w x))
                  (equal (to-signed (bits x i 0) w) x))
         (implies (and (equal result (bits x i 0))
                       (equal i (+ -1 w)) (signed-byte-p w x))
                  (equal (to-signed result w) x)))
    :hints (("Goal" :in-theory (e/d (to-signed bits) (signed-byte-p))
                    :cases ((posp w)))
            (and stable-under-simplificationp '(:expand (signed-byte-p w x)))))

  (defthm bitwise-results-are-in-range
    (implies (and (unsigned-byte-p w x) (unsigned-byte-p w y))
             (and (unsigned-byte-p w (logand x y))
                  (unsigned-byte-p w (logior x y))
                  (unsigned-byte-p w (logxor x y))))))

(encapsulate ()
  (local (include-book "ihs/logops-lemmas" :dir :system))

  (defthm loghead-drops-inner-loghead
    (implies (and (natp w) (integerp x) (integerp y))
             (and (equal (loghead w (+ (loghead w x) y)) (loghead w (+ x y)))
                  (equal (loghead w (+ y (loghead w x))) (loghead w (+ y x)))))
    :hints (("Goal" :use (:instance loghead-+-loghead (size w) (i y) (j x))
                    :in-theory '(natp commutativity-of-+)))))

;;; Division.  It all becomes FLOOR and MOD, which linear arithmetic then knows.

(encapsulate ()
  (local (include-book "ihs/quotient-remainder-lemmas" :dir :system))
  (local (in-theory (disable floor mod)))

  (defthm truncate-of-naturals
    (implies (and (natp x) (posp k))
             (and (equal (truncate x k) (floor x k))
                  (equal (rem x k) (mod x k))))
    :hints (("Goal" :in-theory (enable truncate floor rem mod))))

  (defthm mod-lies-in-range
    (implies (and (integerp x) (posp k)) (and (<= 0 (mod x k)) (< (mod x k) k)))
    :rule-classes
    ((:linear :trigger-terms ((mod x k)))
     (:type-prescription
      :corollary (implies (and (integerp x) (posp k)) (natp (mod x k))))))

  (defthm floor-lies-in-range
    (implies (and (integerp x) (posp k))
             (and (<= (* k (floor x k)) x) (< x (+ k (* k (floor x k))))))
    :rule-classes ((:linear :trigger-terms ((floor x k))))
    :hints (("Goal" :use mod-lies-in-range
                    :in-theory (union-theories '(mod posp commutativity-of-*)
                                               (theory 'minimal-theory))))))

(defthm right-shift-is-floor
  (implies (and (syntaxp (quotep k)) (integerp x) (integerp k) (< k 0))
           (equal (ash x k) (floor x (expt 2 (- k)))))
  :hints (("Goal" :in-theory (enable ash floor))))

(defthmd loghead-as-remainder
  (implies (and (integerp x) (natp w))
           (equal (loghead w x) (- x (* (expt 2 w) (floor x (expt 2 w))))))
  :hints (("Goal" :in-theory (e/d (loghead mod) (floor)))))

(in-theory (disable loghead logext ash truncate rem floor mod logand logior logxor))
