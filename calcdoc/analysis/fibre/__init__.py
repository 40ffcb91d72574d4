"""Fibre sections under a constant axial force. Units are N and mm; compression is positive."""
