id: unused-rules
version: 1
title: A broken pack
source: Test data
