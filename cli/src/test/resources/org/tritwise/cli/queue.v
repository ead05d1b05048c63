// A queue of four bytes that keeps their sum. With BUG defined, it notices too late that it is full.
module queue(input clock, input push, input pop, input [7:0] in, output [7:0] out);
  reg [7:0] slots [0:3];
  reg [1:0] head = 0;
  reg [1:0] tail = 0;
  reg [2:0] count = 0;
  reg [7:0] sum = 0;

`ifdef BUG
  wire full = count > 4;
`else
  wire full = count == 4;
`endif
  wire writes = push && !full;
  wire reads = pop && count != 0;
  assign out = slots[head];

  always @(posedge clock) begin
    if (writes) slots[tail] <= in;
    tail <= tail + writes;
    head <= head + reads;
    count <= count + writes - reads;
    sum <= sum + (writes ? in : 8'd0) - (reads ? out : 8'd0);
  end

  always @* begin
    within_capacity: assert(count <= 4);
    pointers_agree: assert(tail == ((head + count) & 3));
    if (count == 1) sum_is_kept: assert(sum == out);
  end
endmodule
