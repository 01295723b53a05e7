from receiver_fmu.files import write_text

from .page import PAGE, render

write_text(PAGE, render())
print(f"wrote {PAGE}")
