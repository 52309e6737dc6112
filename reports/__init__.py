"""Templates, and wording in Japanese and English."""
