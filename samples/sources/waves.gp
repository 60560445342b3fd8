set terminal svg size 480,320
set output 'waves.svg'
set samples 400
unset key
plot [0:12] exp(-x/5)*sin(2*x), abs(cos(x/1.5))/2
