-- The types of the everyday part of Haskell's library. Here an import exports again what it names, and
-- `deriving` gives an instance of any class, with that class asked of each parameter.
module Hidden.Base where
infixr 9 .
infixr 8 ^, ^^, **
infixl 7 *, /, `quot`, `rem`, `div`, `mod`
infixl 6 +, -
infixr 6 <>
infixr 5 ++
infix 4 ==, /=, <, <=, >=, >, `elem`, `notElem`
infixl 4 <$>, <$, <*>, *>, <*
infixr 3 &&
infixr 2 ||
infixl 1 >>, >>=
infixr 1 =<<
infixr 0 $, $!, `seq`
data Int deriving (Eq, Ord, Show, Read, Enum, Bounded, Num, Real, Integral)
data Integer deriving (Eq, Ord, Show, Read, Enum, Num, Real, Integral)
data Double deriving (Eq, Ord, Show, Read, Enum, Num, Real, Fractional, Floating, RealFrac, RealFloat)
data Float deriving (Eq, Ord, Show, Read, Enum, Num, Real, Fractional, Floating, RealFrac, RealFloat)
data Word deriving (Eq, Ord, Show, Read, Enum, Bounded, Num, Real, Integral)
data Char deriving (Eq, Ord, Show, Read, Enum, Bounded)
data Bool = False | True deriving (Eq, Ord, Show, Read, Enum, Bounded)
data Ordering = LT | EQ | GT deriving (Eq, Ord, Show, Read, Enum, Bounded, Semigroup, Monoid)
data Maybe a = Nothing | Just a deriving (Eq, Ord, Show, Read, Semigroup)
data Either a b = Left a | Right b deriving (Eq, Ord, Show, Read)
data IO a deriving (Semigroup, Monoid)
data IOError deriving (Eq, Show)
data Ratio a deriving (Eq, Show)
type String = [Char]
type FilePath = String
type Rational = Ratio Integer
type ShowS = String -> String
type ReadS a = String -> [(a, String)]
class Eq a where (==), (/=) :: a -> a -> Bool
class Eq a => Ord a where
  compare :: a -> a -> Ordering
  (<), (<=), (>), (>=) :: a -> a -> Bool
  max, min :: a -> a -> a
class Show a where { show :: a -> String; showsPrec :: Int -> a -> ShowS; showList :: [a] -> ShowS }
class Read a where { readsPrec :: Int -> ReadS a; readList :: ReadS [a] }
class Enum a where
  succ, pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromThen, enumFromTo :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]
class Bounded a where minBound, maxBound :: a
class Num a where { (+), (-), (*) :: a -> a -> a; negate, abs, signum :: a -> a; fromInteger :: Integer -> a }
class (Num a, Ord a) => Real a where toRational :: a -> Rational
class (Real a, Enum a) => Integral a where
  quot, rem, div, mod :: a -> a -> a
  quotRem, divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer
class Num a => Fractional a where { (/) :: a -> a -> a; recip :: a -> a; fromRational :: Rational -> a }
class Fractional a => Floating a where
  pi :: a
  exp, log, sqrt, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh :: a -> a
  (**), logBase :: a -> a -> a
class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate, round, ceiling, floor :: Integral b => a -> b
class (RealFrac a, Floating a) => RealFloat a where
  isNaN, isInfinite, isNegativeZero :: a -> Bool
  exponent, floatDigits :: a -> Int
  significand :: a -> a
  atan2 :: a -> a -> a
class Semigroup a where { (<>) :: a -> a -> a; stimes :: Integral b => b -> a -> a }
class Semigroup a => Monoid a where { mempty :: a; mappend :: a -> a -> a; mconcat :: [a] -> a }
class Functor f where { fmap :: (a -> b) -> f a -> f b; (<$) :: a -> f b -> f a }
class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  (*>) :: f a -> f b -> f b
  (<*) :: f a -> f b -> f a
class Applicative m => Monad m where
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  return :: a -> m a
class Monad m => MonadFail m where fail :: String -> m a
class Foldable t where
  fold :: Monoid m => t m -> m
  foldMap :: Monoid m => (a -> m) -> t a -> m
  foldr, foldr' :: (a -> b -> b) -> b -> t a -> b
  foldl, foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum, minimum :: Ord a => t a -> a
  sum, product :: Num a => t a -> a
class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  sequenceA :: Applicative f => t (f a) -> f (t a)
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  sequence :: Monad m => t (m a) -> m (t a)
instance Enum ()
instance Integral a => Ord (Ratio a)
instance Integral a => Enum (Ratio a)
instance Integral a => Num (Ratio a)
instance Integral a => Real (Ratio a)
instance Integral a => Fractional (Ratio a)
instance Integral a => RealFrac (Ratio a)
instance (Integral a, Read a) => Read (Ratio a)
instance Semigroup [a]; instance Monoid [a]; instance Semigroup (); instance Monoid ()
instance Semigroup a => Monoid (Maybe a); instance Semigroup (Either a b)
instance Semigroup b => Semigroup (a -> b); instance Monoid b => Monoid (a -> b)
instance (Semigroup a, Semigroup b) => Semigroup (a, b); instance (Monoid a, Monoid b) => Monoid (a, b)
instance (Semigroup a, Semigroup b, Semigroup c) => Semigroup (a, b, c)
instance (Monoid a, Monoid b, Monoid c) => Monoid (a, b, c)
instance Functor []; instance Applicative []; instance Monad []; instance MonadFail []
instance Functor Maybe; instance Applicative Maybe; instance Monad Maybe; instance MonadFail Maybe
instance Functor IO; instance Applicative IO; instance Monad IO; instance MonadFail IO
instance Functor (Either e); instance Applicative (Either e); instance Monad (Either e)
instance Functor ((->) r); instance Applicative ((->) r); instance Monad ((->) r)
instance Functor ((,) a); instance Monoid a => Applicative ((,) a); instance Monoid a => Monad ((,) a)
instance Functor ((,,) a b)
instance Foldable []; instance Foldable Maybe; instance Foldable (Either e); instance Foldable ((,) a)
instance Traversable []; instance Traversable Maybe; instance Traversable (Either e); instance Traversable ((,) a)
(&&), (||) :: Bool -> Bool -> Bool
not :: Bool -> Bool
otherwise :: Bool
maybe :: b -> (a -> b) -> Maybe a -> b
either :: (a -> c) -> (b -> c) -> Either a b -> c
fst :: (a, b) -> a
snd :: (a, b) -> b
curry :: ((a, b) -> c) -> a -> b -> c
uncurry :: (a -> b -> c) -> (a, b) -> c
subtract :: Num a => a -> a -> a
even, odd :: Integral a => a -> Bool
gcd, lcm :: Integral a => a -> a -> a
(^) :: (Num a, Integral b) => a -> b -> a
(^^) :: (Fractional a, Integral b) => a -> b -> a
fromIntegral :: (Integral a, Num b) => a -> b
realToFrac :: (Real a, Fractional b) => a -> b
(<$>) :: Functor f => (a -> b) -> f a -> f b
(=<<) :: Monad m => (a -> m b) -> m a -> m b
mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
id :: a -> a
const :: a -> b -> a
(.) :: (b -> c) -> (a -> b) -> a -> c
flip :: (a -> b -> c) -> b -> a -> c
($), ($!) :: (a -> b) -> a -> b
until :: (a -> Bool) -> (a -> a) -> a -> a
asTypeOf :: a -> a -> a
error, errorWithoutStackTrace :: String -> a
undefined :: a
seq :: a -> b -> b
shows :: Show a => a -> ShowS
showChar :: Char -> ShowS
showString :: String -> ShowS
showParen :: Bool -> ShowS -> ShowS
read :: Read a => String -> a
reads :: Read a => ReadS a
readParen :: Bool -> ReadS a -> ReadS a
lex :: ReadS String
putChar :: Char -> IO ()
putStr, putStrLn :: String -> IO ()
print :: Show a => a -> IO ()
getChar :: IO Char
getLine, getContents :: IO String
interact :: (String -> String) -> IO ()
readFile :: FilePath -> IO String
writeFile, appendFile :: FilePath -> String -> IO ()
readIO :: Read a => String -> IO a
readLn :: Read a => IO a
ioError :: IOError -> IO a
userError :: String -> IOError
notElem :: (Foldable t, Eq a) => a -> t a -> Bool
and, or :: Foldable t => t Bool -> Bool
any, all :: Foldable t => (a -> Bool) -> t a -> Bool
concat :: Foldable t => t [a] -> [a]
concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
(++) :: [a] -> [a] -> [a]

module Hidden.Lists where
import Hidden.Base ((++), foldr, foldl, foldr1, foldl1, null, length, elem, notElem, maximum, minimum, sum,
  product, and, or, any, all, concat, concatMap)
infixl 9 !!
map :: (a -> b) -> [a] -> [b]
filter, takeWhile, dropWhile :: (a -> Bool) -> [a] -> [a]
head, last :: [a] -> a
tail, init, reverse, cycle :: [a] -> [a]
(!!) :: [a] -> Int -> a
scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanl1, scanr1 :: (a -> a -> a) -> [a] -> [a]
iterate :: (a -> a) -> a -> [a]
repeat :: a -> [a]
replicate :: Int -> a -> [a]
take, drop :: Int -> [a] -> [a]
splitAt :: Int -> [a] -> ([a], [a])
span, break :: (a -> Bool) -> [a] -> ([a], [a])
lookup :: Eq a => a -> [(a, b)] -> Maybe b
zip :: [a] -> [b] -> [(a, b)]
zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
unzip :: [(a, b)] -> ([a], [b])
unzip3 :: [(a, b, c)] -> ([a], [b], [c])
lines, words :: String -> [String]
unlines, unwords :: [String] -> String

module Prelude where
import Hidden.Base hiding (Ratio, stimes, liftA2, fold, foldr', foldl', toList)
import Hidden.Lists

module Hidden.Folds where
find :: Foldable t => (a -> Bool) -> t a -> Maybe a
maximumBy, minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
mapAccumL, mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
void :: Functor f => f a -> f ()

module Data.List where
import Hidden.Base (foldl')
import Hidden.Lists
import Hidden.Folds (find, maximumBy, minimumBy, mapAccumL, mapAccumR)
infix 5 \\
nub :: Eq a => [a] -> [a]
sort :: Ord a => [a] -> [a]
sortOn :: Ord b => (a -> b) -> [a] -> [a]
sortBy :: (a -> a -> Ordering) -> [a] -> [a]
insert :: Ord a => a -> [a] -> [a]
insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
delete :: Eq a => a -> [a] -> [a]
deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
(\\), union, intersect :: Eq a => [a] -> [a] -> [a]
unionBy, intersectBy, deleteFirstsBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
nubBy :: (a -> a -> Bool) -> [a] -> [a]
group :: Eq a => [a] -> [[a]]
groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
inits, tails, subsequences, permutations :: [a] -> [[a]]
transpose :: [[a]] -> [[a]]
intersperse :: a -> [a] -> [a]
intercalate :: [a] -> [[a]] -> [a]
partition :: (a -> Bool) -> [a] -> ([a], [a])
dropWhileEnd :: (a -> Bool) -> [a] -> [a]
isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndices :: Eq a => a -> [a] -> [Int]
findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndices :: (a -> Bool) -> [a] -> [Int]
foldl1' :: (a -> a -> a) -> [a] -> a
scanl' :: (b -> a -> b) -> b -> [a] -> [b]
iterate' :: (a -> a) -> a -> [a]
unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
uncons :: [a] -> Maybe (a, [a])
singleton :: a -> [a]
zip4 :: [a] -> [b] -> [c] -> [d] -> [(a, b, c, d)]
zipWith4 :: (a -> b -> c -> d -> e) -> [a] -> [b] -> [c] -> [d] -> [e]
genericLength :: Num i => [a] -> i
genericTake, genericDrop :: Integral i => i -> [a] -> [a]
genericSplitAt :: Integral i => i -> [a] -> ([a], [a])
genericIndex :: Integral i => [a] -> i -> a
genericReplicate :: Integral i => i -> a -> [a]

module Data.Char where
import Prelude (Char)
isAlpha, isAlphaNum, isAscii, isAsciiLower, isAsciiUpper, isControl, isDigit, isHexDigit, isLatin1, isLetter,
  isLower, isMark, isNumber, isOctDigit, isPrint, isPunctuation, isSeparator, isSpace, isSymbol,
  isUpper :: Char -> Bool
toLower, toUpper, toTitle :: Char -> Char
ord, digitToInt :: Char -> Int
chr, intToDigit :: Int -> Char

module Data.Maybe where
import Prelude (Maybe(..), maybe)
isJust, isNothing :: Maybe a -> Bool
fromJust :: Maybe a -> a
fromMaybe :: a -> Maybe a -> a
listToMaybe :: [a] -> Maybe a
maybeToList :: Maybe a -> [a]
catMaybes :: [Maybe a] -> [a]
mapMaybe :: (a -> Maybe b) -> [a] -> [b]

module Data.Either where
import Prelude (Either(..), either)
lefts :: [Either a b] -> [a]
rights :: [Either a b] -> [b]
partitionEithers :: [Either a b] -> ([a], [b])
isLeft, isRight :: Either a b -> Bool
fromLeft :: a -> Either a b -> a
fromRight :: b -> Either a b -> b

module Data.Bool where
import Prelude (Bool(..), (&&), (||), not, otherwise)
bool :: a -> a -> Bool -> a

module Data.Tuple where
import Prelude (fst, snd, curry, uncurry)
swap :: (a, b) -> (b, a)

module Data.Function where
import Prelude (id, const, (.), flip, ($))
infixl 0 `on`
infixl 1 &
on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
(&) :: a -> (a -> b) -> b
fix :: (a -> a) -> a

module Data.Ord where
import Prelude (Ord(..), Ordering(..))
newtype Down a = Down { getDown :: a } deriving (Eq, Ord, Show, Read, Num)
comparing :: Ord a => (b -> a) -> b -> b -> Ordering

module Data.Ratio where
import Hidden.Base (Ratio, Rational)
infixl 7 %
(%) :: Integral a => a -> a -> Ratio a
numerator, denominator :: Ratio a -> a

module Data.Bits where
infixl 8 `shiftL`, `shiftR`, `shift`
infixl 7 .&.
infixl 6 `xor`
infixl 5 .|.
class Eq a => Bits a where
  (.&.), (.|.), xor :: a -> a -> a
  complement :: a -> a
  shift, shiftL, shiftR, setBit, clearBit :: a -> Int -> a
  testBit :: a -> Int -> Bool
  popCount :: a -> Int
instance Bits Int; instance Bits Integer; instance Bits Word; instance Bits Bool

module Hidden.Monoids where
newtype Sum a = Sum { getSum :: a } deriving (Eq, Ord, Show, Read, Bounded, Num)
newtype Product a = Product { getProduct :: a } deriving (Eq, Ord, Show, Read, Bounded, Num)
newtype All = All { getAll :: Bool } deriving (Eq, Ord, Show, Read, Bounded, Semigroup, Monoid)
newtype Any = Any { getAny :: Bool } deriving (Eq, Ord, Show, Read, Bounded, Semigroup, Monoid)
newtype Dual a = Dual { getDual :: a } deriving (Eq, Ord, Show, Read, Bounded, Semigroup, Monoid)
newtype Endo a = Endo { appEndo :: a -> a }
instance Num a => Semigroup (Sum a); instance Num a => Monoid (Sum a); instance Functor Sum
instance Num a => Semigroup (Product a); instance Num a => Monoid (Product a); instance Functor Product
instance Semigroup (Endo a); instance Monoid (Endo a)

module Data.Monoid where
import Prelude (Monoid(..), (<>))
import Hidden.Monoids
newtype First a = First { getFirst :: Maybe a } deriving (Eq, Ord, Show, Read)
newtype Last a = Last { getLast :: Maybe a } deriving (Eq, Ord, Show, Read)
instance Semigroup (First a); instance Monoid (First a); instance Semigroup (Last a); instance Monoid (Last a)

module Data.Semigroup where
import Hidden.Base (Semigroup(..))
import Hidden.Monoids
newtype Min a = Min { getMin :: a } deriving (Eq, Ord, Show, Read, Bounded, Num)
newtype Max a = Max { getMax :: a } deriving (Eq, Ord, Show, Read, Bounded, Num)
instance Ord a => Semigroup (Min a); instance (Ord a, Bounded a) => Monoid (Min a)
instance Ord a => Semigroup (Max a); instance (Ord a, Bounded a) => Monoid (Max a)

module Data.Functor where
import Prelude (Functor(..), (<$>))
import Hidden.Folds (void)
infixl 4 $>
infixl 1 <&>
($>) :: Functor f => f a -> b -> f b
(<&>) :: Functor f => f a -> (a -> b) -> f b

module Data.Foldable where
import Hidden.Base (Foldable(..), mapM_, sequence_, notElem, and, or, any, all, concat, concatMap)
import Hidden.Folds (find, maximumBy, minimumBy, forM_, msum)
traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
asum :: (Foldable t, Alternative f) => t (f a) -> f a
foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b

module Data.Traversable where
import Prelude (Traversable(..))
import Hidden.Folds (mapAccumL, mapAccumR, forM)
for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)

module Control.Applicative where
import Hidden.Base (Applicative(..), (<$>), (<$))
infixl 3 <|>
infixl 4 <**>
class Applicative f => Alternative f where { empty :: f a; (<|>) :: f a -> f a -> f a; some, many :: f a -> f [a] }
newtype ZipList a = ZipList { getZipList :: [a] } deriving (Eq, Ord, Show, Read)
instance Alternative []; instance Alternative Maybe; instance Alternative IO
instance Functor ZipList; instance Applicative ZipList; instance Foldable ZipList
(<**>) :: Applicative f => f a -> f (a -> b) -> f b
liftA :: Applicative f => (a -> b) -> f a -> f b
liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
optional :: Alternative f => f a -> f (Maybe a)

module Control.Monad where
import Prelude (Functor(..), Monad(..), MonadFail(..), mapM, mapM_, sequence, sequence_, (=<<), (<$>))
import Hidden.Folds (forM, forM_, msum, void)
infixr 1 >=>, <=<
class (Alternative m, Monad m) => MonadPlus m where { mzero :: m a; mplus :: m a -> m a -> m a }
instance MonadPlus []; instance MonadPlus Maybe; instance MonadPlus IO
(>=>) :: Monad m => (a -> m b) -> (b -> m c) -> a -> m c
(<=<) :: Monad m => (b -> m c) -> (a -> m b) -> a -> m c
forever :: Applicative f => f a -> f b
join :: Monad m => m (m a) -> m a
guard :: Alternative f => Bool -> f ()
when, unless :: Applicative f => Bool -> f () -> f ()
mfilter :: MonadPlus m => (a -> Bool) -> m a -> m a
filterM :: Applicative m => (a -> m Bool) -> [a] -> m [a]
zipWithM :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m [c]
zipWithM_ :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m ()
foldM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldM_ :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m ()
replicateM :: Applicative m => Int -> m a -> m [a]
replicateM_ :: Applicative m => Int -> m a -> m ()
liftM :: Monad m => (a -> b) -> m a -> m b
liftM2 :: Monad m => (a -> b -> c) -> m a -> m b -> m c
liftM3 :: Monad m => (a -> b -> c -> d) -> m a -> m b -> m c -> m d
ap :: Monad m => m (a -> b) -> m a -> m b

module Data.Set where
infixl 9 \\
data Set a deriving (Eq, Ord, Show)
instance Foldable Set; instance Ord a => Semigroup (Set a); instance Ord a => Monoid (Set a)
empty :: Set a
singleton :: a -> Set a
fromList :: Ord a => [a] -> Set a
toList, toAscList, toDescList, elems :: Set a -> [a]
insert, delete :: Ord a => a -> Set a -> Set a
member, notMember :: Ord a => a -> Set a -> Bool
null :: Set a -> Bool
size :: Set a -> Int
union, intersection, difference, (\\) :: Ord a => Set a -> Set a -> Set a
unions :: (Foldable f, Ord a) => f (Set a) -> Set a
isSubsetOf, disjoint :: Ord a => Set a -> Set a -> Bool
filter :: (a -> Bool) -> Set a -> Set a
partition :: (a -> Bool) -> Set a -> (Set a, Set a)
map :: Ord b => (a -> b) -> Set a -> Set b
foldr :: (a -> b -> b) -> b -> Set a -> b
foldl :: (a -> b -> a) -> a -> Set b -> a
findMin, findMax :: Set a -> a
deleteMin, deleteMax :: Set a -> Set a
minView, maxView :: Set a -> Maybe (a, Set a)

module Data.Map where
infixl 9 !, !?, \\
data Map k a deriving (Eq, Ord, Show)
instance Functor (Map k); instance Foldable (Map k); instance Traversable (Map k)
instance Ord k => Semigroup (Map k a); instance Ord k => Monoid (Map k a)
instance (Ord k, Read k, Read a) => Read (Map k a)
empty :: Map k a
singleton :: k -> a -> Map k a
fromList :: Ord k => [(k, a)] -> Map k a
fromAscList :: Eq k => [(k, a)] -> Map k a
fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
toList, toAscList, toDescList, assocs :: Map k a -> [(k, a)]
keys :: Map k a -> [k]
keysSet :: Map k a -> Set k
elems :: Map k a -> [a]
insert :: Ord k => k -> a -> Map k a -> Map k a
insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
delete :: Ord k => k -> Map k a -> Map k a
adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
lookup :: Ord k => k -> Map k a -> Maybe a
(!) :: Ord k => Map k a -> k -> a
(!?) :: Ord k => Map k a -> k -> Maybe a
findWithDefault :: Ord k => a -> k -> Map k a -> a
member, notMember :: Ord k => k -> Map k a -> Bool
null :: Map k a -> Bool
size :: Map k a -> Int
union :: Ord k => Map k a -> Map k a -> Map k a
unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unions :: (Foldable f, Ord k) => f (Map k a) -> Map k a
unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
difference, (\\), intersection :: Ord k => Map k a -> Map k b -> Map k a
intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
map :: (a -> b) -> Map k a -> Map k b
mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapKeys :: Ord j => (k -> j) -> Map k a -> Map j a
mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
filter :: (a -> Bool) -> Map k a -> Map k a
filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
partition :: (a -> Bool) -> Map k a -> (Map k a, Map k a)
foldr :: (a -> b -> b) -> b -> Map k a -> b
foldl, foldl' :: (a -> b -> a) -> a -> Map k b -> a
foldrWithKey :: (k -> a -> b -> b) -> b -> Map k a -> b
foldlWithKey :: (a -> k -> b -> a) -> a -> Map k b -> a
findMin, findMax :: Map k a -> (k, a)
lookupMin, lookupMax :: Map k a -> Maybe (k, a)

module Data.Map.Strict where
import Data.Map

module Data.Tree where
data Tree a = Node { rootLabel :: a, subForest :: [Tree a] } deriving (Eq, Ord, Show, Read)
type Forest a = [Tree a]
instance Functor Tree; instance Applicative Tree; instance Monad Tree; instance Foldable Tree; instance Traversable Tree
flatten :: Tree a -> [a]
levels :: Tree a -> [[a]]
foldTree :: (a -> [b] -> b) -> Tree a -> b
unfoldTree :: (b -> (a, [b])) -> b -> Tree a
drawTree :: Tree String -> String

module Data.Ix where
class Ord a => Ix a where
  range :: (a, a) -> [a]
  index :: (a, a) -> a -> Int
  inRange :: (a, a) -> a -> Bool
  rangeSize :: (a, a) -> Int
instance Ix Int; instance Ix Integer; instance Ix Char; instance Ix Bool
instance (Ix a, Ix b) => Ix (a, b); instance (Ix a, Ix b, Ix c) => Ix (a, b, c)

module Data.Array where
import Data.Ix
infixl 9 !, //
data Array i e
instance (Ix i, Eq e) => Eq (Array i e); instance (Ix i, Ord e) => Ord (Array i e)
instance (Ix i, Show i, Show e) => Show (Array i e); instance Functor (Array i); instance Foldable (Array i)
array :: Ix i => (i, i) -> [(i, e)] -> Array i e
listArray :: Ix i => (i, i) -> [e] -> Array i e
accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
(!) :: Ix i => Array i e -> i -> e
(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
bounds :: Array i e -> (i, i)
indices :: Ix i => Array i e -> [i]
elems :: Array i e -> [e]
assocs :: Ix i => Array i e -> [(i, e)]

module Data.Complex where
infix 6 :+
data Complex a = a :+ a deriving (Eq, Show, Read)
instance RealFloat a => Num (Complex a); instance RealFloat a => Fractional (Complex a)
instance RealFloat a => Floating (Complex a)
realPart, imagPart :: Complex a -> a
magnitude, phase :: RealFloat a => Complex a -> a
conjugate :: Num a => Complex a -> Complex a

module Data.Int where
import Prelude (Int)
data Int32 deriving (Eq, Ord, Show, Read, Enum, Bounded, Num, Real, Integral, Bits)
data Int64 deriving (Eq, Ord, Show, Read, Enum, Bounded, Num, Real, Integral, Bits)

module Data.Word where
import Prelude (Word)
data Word8 deriving (Eq, Ord, Show, Read, Enum, Bounded, Num, Real, Integral, Bits)
data Word32 deriving (Eq, Ord, Show, Read, Enum, Bounded, Num, Real, Integral, Bits)

module Data.String where
import Prelude (String, lines, words, unlines, unwords)

module Data.IORef where
data IORef a
instance Eq (IORef a)
newIORef :: a -> IO (IORef a)
readIORef :: IORef a -> IO a
writeIORef :: IORef a -> a -> IO ()
modifyIORef :: IORef a -> (a -> a) -> IO ()

module Data.Functor.Identity where
newtype Identity a = Identity { runIdentity :: a } deriving (Eq, Ord, Show, Read, Num, Semigroup, Monoid)
instance Functor Identity; instance Applicative Identity; instance Monad Identity; instance Foldable Identity

module Control.Arrow where
infixr 3 ***, &&&
class Arrow a where
  arr :: (b -> c) -> a b c
  first :: a b c -> a (b, d) (c, d)
  second :: a b c -> a (d, b) (d, c)
  (***) :: a b c -> a d e -> a (b, d) (c, e)
  (&&&) :: a b c -> a b d -> a b (c, d)
instance Arrow (->)

module Control.Exception where
import Prelude (ioError)
type IOException = IOError
data SomeException deriving (Show, Exception)
newtype ErrorCall = ErrorCall String deriving (Eq, Ord, Show, Exception)
class Show e => Exception e where displayException :: e -> String
instance Exception IOError
throw :: Exception e => e -> a
throwIO :: Exception e => e -> IO a
catch :: Exception e => IO a -> (e -> IO a) -> IO a
handle :: Exception e => (e -> IO a) -> IO a -> IO a
try :: Exception e => IO a -> IO (Either e a)
evaluate :: a -> IO a
bracket, bracketOnError :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
finally :: IO a -> IO b -> IO a
assert :: Bool -> a -> a

module System.Directory where
doesFileExist, doesDirectoryExist :: FilePath -> IO Bool
removeFile :: FilePath -> IO ()
renameFile, copyFile :: FilePath -> FilePath -> IO ()
listDirectory :: FilePath -> IO [FilePath]

module System.Exit where
data ExitCode = ExitSuccess | ExitFailure Int deriving (Eq, Ord, Show, Read)
exitWith :: ExitCode -> IO a
exitSuccess, exitFailure :: IO a
die :: String -> IO a

module Text.Read where
import Prelude (Read(..), ReadS, read, reads, readParen, lex)
readMaybe :: Read a => String -> Maybe a
readEither :: Read a => String -> Either String a

module System.IO where
import Prelude (IO, FilePath, putChar, putStr, putStrLn, print, getChar, getLine, getContents, interact,
  readFile, writeFile, appendFile, readIO, readLn)
data Handle deriving (Eq, Show)
data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode deriving (Eq, Ord, Show, Read, Enum)
data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int) deriving (Eq, Ord, Show, Read)
stdin, stdout, stderr :: Handle
openFile :: FilePath -> IOMode -> IO Handle
withFile :: FilePath -> IOMode -> (Handle -> IO r) -> IO r
hClose, hFlush :: Handle -> IO ()
hSetBuffering :: Handle -> BufferMode -> IO ()
hGetBuffering :: Handle -> IO BufferMode
hSetEcho :: Handle -> Bool -> IO ()
hIsEOF, hGetEcho, hReady :: Handle -> IO Bool
isEOF :: IO Bool
hGetChar :: Handle -> IO Char
hGetLine, hGetContents :: Handle -> IO String
hPutStr, hPutStrLn :: Handle -> String -> IO ()
hPutChar :: Handle -> Char -> IO ()
hPrint :: Show a => Handle -> a -> IO ()
openTempFile :: FilePath -> String -> IO (FilePath, Handle)

module System.Environment where
getArgs :: IO [String]
getProgName :: IO String

module Debug.Trace where
trace :: String -> a -> a
traceShow :: Show a => a -> b -> b
traceShowId :: Show a => a -> a

module Control.Monad.IO.Class where
class Monad m => MonadIO m where liftIO :: IO a -> m a
instance MonadIO IO

module System.Random where
data StdGen deriving (Eq, Show, RandomGen)
class RandomGen g where
  next :: g -> (Int, g)
  split :: g -> (g, g)
class Random a where
  randomR :: RandomGen g => (a, a) -> g -> (a, g)
  random :: RandomGen g => g -> (a, g)
  randomRs :: RandomGen g => (a, a) -> g -> [a]
  randoms :: RandomGen g => g -> [a]
instance Random Int; instance Random Integer; instance Random Word; instance Random Double
instance Random Float; instance Random Char; instance Random Bool
mkStdGen :: Int -> StdGen
newStdGen, getStdGen :: MonadIO m => m StdGen
setStdGen :: MonadIO m => StdGen -> m ()
getStdRandom :: MonadIO m => (StdGen -> (a, StdGen)) -> m a
randomIO :: (Random a, MonadIO m) => m a
randomRIO :: (Random a, MonadIO m) => (a, a) -> m a

module Test.QuickCheck.Modifiers where
newtype Positive a = Positive { getPositive :: a } deriving (Eq, Ord, Show, Read, Enum)
newtype Negative a = Negative { getNegative :: a } deriving (Eq, Ord, Show, Read, Enum)
newtype NonNegative a = NonNegative { getNonNegative :: a } deriving (Eq, Ord, Show, Read, Enum)
newtype NonZero a = NonZero { getNonZero :: a } deriving (Eq, Ord, Show, Read, Enum)
newtype Small a = Small { getSmall :: a } deriving (Eq, Ord, Show, Read, Enum, Num)
newtype NonEmptyList a = NonEmpty { getNonEmpty :: [a] } deriving (Eq, Ord, Show, Read)
newtype OrderedList a = Ordered { getOrdered :: [a] } deriving (Eq, Ord, Show, Read)
newtype Blind a = Blind { getBlind :: a } deriving (Eq, Ord)
instance Show (Blind a)

module Test.QuickCheck where
import Test.QuickCheck.Modifiers
infixr 0 ==>
infixr 1 .&&., .||., .&.
infix 4 ===, =/=
data Gen a
instance Functor Gen; instance Applicative Gen; instance Monad Gen
data Property deriving (Testable)
data Result deriving (Show)
data QCGen deriving (Show, Read)
data Args = Args { replay :: Maybe (QCGen, Int), maxSuccess :: Int, maxDiscardRatio :: Int, maxSize :: Int,
  chatty :: Bool, maxShrinks :: Int } deriving (Show, Read)
class Arbitrary a where
  arbitrary :: Gen a
  shrink :: a -> [a]
instance Arbitrary Int; instance Arbitrary Integer; instance Arbitrary Word; instance Arbitrary Double
instance Arbitrary Float; instance Arbitrary Char; instance Arbitrary Bool; instance Arbitrary ()
instance Arbitrary Ordering
instance Arbitrary a => Arbitrary [a]; instance Arbitrary a => Arbitrary (Maybe a)
instance (Arbitrary a, Arbitrary b) => Arbitrary (Either a b); instance (Arbitrary a, Arbitrary b) => Arbitrary (a, b)
instance (Arbitrary a, Arbitrary b, Arbitrary c) => Arbitrary (a, b, c)
instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d) => Arbitrary (a, b, c, d)
instance Integral a => Arbitrary (Ratio a); instance (Ord a, Arbitrary a) => Arbitrary (Set a)
instance (Ord k, Arbitrary k, Arbitrary v) => Arbitrary (Map k v)
instance (CoArbitrary a, Arbitrary b) => Arbitrary (a -> b)
instance (Num a, Ord a, Arbitrary a) => Arbitrary (Positive a)
instance (Num a, Ord a, Arbitrary a) => Arbitrary (Negative a)
instance (Num a, Ord a, Arbitrary a) => Arbitrary (NonNegative a)
instance (Num a, Eq a, Arbitrary a) => Arbitrary (NonZero a); instance Integral a => Arbitrary (Small a)
instance Arbitrary a => Arbitrary (NonEmptyList a); instance Arbitrary a => Arbitrary (Blind a)
instance (Ord a, Arbitrary a) => Arbitrary (OrderedList a)
class CoArbitrary a where coarbitrary :: a -> Gen b -> Gen b
instance CoArbitrary Int; instance CoArbitrary Integer; instance CoArbitrary Word; instance CoArbitrary Double
instance CoArbitrary Float; instance CoArbitrary Char; instance CoArbitrary Bool; instance CoArbitrary ()
instance CoArbitrary Ordering
instance CoArbitrary a => CoArbitrary [a]; instance CoArbitrary a => CoArbitrary (Maybe a)
instance (CoArbitrary a, CoArbitrary b) => CoArbitrary (Either a b); instance (CoArbitrary a, CoArbitrary b) => CoArbitrary (a, b)
instance (CoArbitrary a, CoArbitrary b, CoArbitrary c) => CoArbitrary (a, b, c)
instance (CoArbitrary a, CoArbitrary b, CoArbitrary c, CoArbitrary d) => CoArbitrary (a, b, c, d)
class Testable prop where property :: prop -> Property
instance Testable Bool; instance Testable ()
instance Testable prop => Testable (Gen prop); instance Testable prop => Testable (Maybe prop)
instance (Arbitrary a, Show a, Testable prop) => Testable (a -> prop)
quickCheck, verboseCheck :: Testable prop => prop -> IO ()
quickCheckWith, verboseCheckWith :: Testable prop => Args -> prop -> IO ()
quickCheckResult :: Testable prop => prop -> IO Result
quickCheckWithResult :: Testable prop => Args -> prop -> IO Result
isSuccess :: Result -> Bool
stdArgs :: Args
(==>) :: Testable prop => Bool -> prop -> Property
(===), (=/=) :: (Eq a, Show a) => a -> a -> Property
(.&&.), (.||.), (.&.) :: (Testable prop1, Testable prop2) => prop1 -> prop2 -> Property
conjoin, disjoin :: Testable prop => [prop] -> Property
expectFailure, once, verbose :: Testable prop => prop -> Property
withMaxSuccess, within :: Testable prop => Int -> prop -> Property
label, counterexample :: Testable prop => String -> prop -> Property
collect :: (Show a, Testable prop) => a -> prop -> Property
classify :: Testable prop => Bool -> String -> prop -> Property
whenFail :: Testable prop => IO () -> prop -> Property
ioProperty :: Testable prop => IO prop -> Property
mapSize :: Testable prop => (Int -> Int) -> prop -> Property
forAll :: (Show a, Testable prop) => Gen a -> (a -> prop) -> Property
forAllShrink :: (Show a, Testable prop) => Gen a -> (a -> [a]) -> (a -> prop) -> Property
discard :: a
choose :: Random a => (a, a) -> Gen a
chooseInt :: (Int, Int) -> Gen Int
chooseInteger :: (Integer, Integer) -> Gen Integer
elements, growingElements :: [a] -> Gen a
oneof :: [Gen a] -> Gen a
frequency :: [(Int, Gen a)] -> Gen a
sized :: (Int -> Gen a) -> Gen a
resize :: Int -> Gen a -> Gen a
scale :: (Int -> Int) -> Gen a -> Gen a
variant :: Integral n => n -> Gen a -> Gen a
getSize :: Gen Int
suchThat :: Gen a -> (a -> Bool) -> Gen a
listOf, listOf1, infiniteListOf :: Gen a -> Gen [a]
vectorOf :: Int -> Gen a -> Gen [a]
vector :: Arbitrary a => Int -> Gen [a]
orderedList :: (Ord a, Arbitrary a) => Gen [a]
shuffle, sublistOf :: [a] -> Gen [a]
arbitraryBoundedEnum :: (Bounded a, Enum a) => Gen a
shrinkList :: (a -> [a]) -> [a] -> [[a]]
generate :: Gen a -> IO a
sample :: Show a => Gen a -> IO ()
sample' :: Gen a -> IO [a]

module Hidden.Constructs where
import Prelude (negate)
integer :: Num a => a
fractional :: Fractional a => a
integerPattern :: (Eq a, Num a) => a
fractionalPattern :: (Eq a, Fractional a) => a
character :: Char
string :: [Char]
unit :: ()
section :: (a -> b -> c) -> b -> a -> c
range1 :: Enum a => a -> [a]
range2 :: Enum a => a -> a -> [a]
range3 :: Enum a => a -> a -> a -> [a]
comprehension :: a -> [a]
generator :: [a] -> a
bind :: Monad m => m a -> (a -> m b) -> m b
failingBind :: MonadFail m => m a -> (a -> m b) -> m b
andThen :: Monad m => m a -> m b -> m b
