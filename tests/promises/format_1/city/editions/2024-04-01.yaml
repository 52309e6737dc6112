rules:
  limits.sliding.normal: {value: 1.7, clause: 第5条}
