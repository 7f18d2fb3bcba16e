"""What students put round any answer: labels, a last step, a remark, a list."""
