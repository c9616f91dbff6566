// Define IDX_NO_MAIN to link these constraints into another interpreter.
#ifndef IDX_NO_MAIN
int main(int argc, char** argv) {
  namespace fz = Gecode::FlatZinc;
  Gecode::Support::Timer timer;
  timer.start();
  fz::FlatZincOptions options(argv[0]);
  options.parse(argc, argv);
  if (argc != 2) {
    std::cerr << "usage: " << argv[0] << " [options] FILE.fzn (-help lists the options)\n";
    return 2;
  }
  try {
    fz::Printer printer;
    Gecode::Rnd random(options.seed());
    const std::string path = argv[1];
    const std::unique_ptr<fz::FlatZincSpace> space(path == "-" ? fz::parse(std::cin, printer, std::cerr, nullptr, random)
                                                               : fz::parse(path, printer, std::cerr, nullptr, random));
    if (!space) return 1;
    space->createBranchers(printer, space->solveAnnotations(), options, false, std::cerr);
    space->shrinkArrays(printer);
    std::ofstream file;
    if (options.output()) file.open(options.output());
    std::ostream& out = options.output() ? file : std::cout;
    if (out) space->run(out, printer, options, timer);
    if (out.flush()) return 0;
    std::cerr << "error: cannot write the solutions\n";
  } catch (const fz::Error& e) {
    std::cerr << "error: " << e.toString() << "\n";
  } catch (const std::exception& e) {
    std::cerr << "error: " << e.what() << "\n";
  }
  return 1;
}
#endif
