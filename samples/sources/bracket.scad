$fn = 72;
difference() {
  offset(r = -5) offset(r = 5) union() {
    circle(r = 17);
    hull() { circle(r = 9); translate([46, 12]) circle(r = 9); }
    hull() { circle(r = 9); translate([-14, 36]) circle(r = 8); }
  }
  difference() { circle(r = 9); translate([-10, 7]) square([20, 5]); }
  translate([-14, 36]) circle(r = 4);
  hull() { translate([29, 7.565]) circle(r = 3.5); translate([46, 12]) circle(r = 3.5); }
}
